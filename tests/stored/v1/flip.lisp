; Flips every bit in one pass.
(gen-tm
 :states (scan accept reject)
 :alphabet (0 1)
 :tape-alphabet (0 1 nil)
 :start-state scan
 :accept-state accept
 :reject-state reject
 :transition-fun (((scan 0) . (scan 1 R)) ((scan 1) . (scan 0 R)) ((scan nil) . (accept nil R))))
