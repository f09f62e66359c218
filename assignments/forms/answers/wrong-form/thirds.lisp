; Mistake: the language is right, but r3 does what r0 does.
(gen-dfa
 :states (r0 r1 r2 r3)
 :alphabet (a b)
 :start r0
 :accept (r0 r3)
 :transition-fun ((r0 a r1) (r0 b r0) (r1 a r2) (r1 b r1) (r2 a r3) (r2 b r2) (r3 a r1) (r3 b r3)))
