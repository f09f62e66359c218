; Mistake: swaps the two moves from r3.
(gen-dfa
 :states (r0 r1 r2 r3 r4)
 :alphabet (0 1)
 :start r0
 :accept (r0)
 :transition-fun (((r0 0) . r0) ((r0 1) . r1)
                  ((r1 0) . r2) ((r1 1) . r3)
                  ((r2 0) . r4) ((r2 1) . r0)
                  ((r3 0) . r2) ((r3 1) . r1)
                  ((r4 0) . r3) ((r4 1) . r4)))
