(gen-dfa
 :states (r0 r1 r2)
 :alphabet (a b)
 :start r0
 :accept (r0)
 :transition-fun ((r0 a r1) (r0 b r0) (r1 a r2) (r1 b r1) (r2 a r0) (r2 b r2)))
