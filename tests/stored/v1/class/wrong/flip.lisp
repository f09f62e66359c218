; Mistake: turns 0 into 1, but leaves 1 as it is.
(gen-tm
 :states (scan accept reject)
 :alphabet (0 1)
 :tape-alphabet (0 1 nil)
 :start-state scan
 :accept-state accept
 :reject-state reject
 :transition-fun (((scan 0) . (scan 1 R)) ((scan 1) . (scan 1 R)) ((scan nil) . (accept nil R))))
