; Mistake: it counts to 2.
(gen-dfa
 :states (r0 r1)
 :alphabet (a b)
 :start r0
 :accept (r0)
 :transition-fun ((r0 a r1) (r0 b r0) (r1 a r0) (r1 b r1)))
