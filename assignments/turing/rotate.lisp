; Erases the first symbol, carries it in the state, and writes it after the last.
(gen-tm
 :states (take hold-a hold-b accept reject)
 :alphabet (a b)
 :tape-alphabet (a b nil)
 :start-state take
 :accept-state accept
 :reject-state reject
 :transition-fun (((take a) . (hold-a nil R)) ((take b) . (hold-b nil R)) ((take nil) . (accept nil R))
                  ((hold-a a) . (hold-a a R)) ((hold-a b) . (hold-a b R)) ((hold-a nil) . (accept a R))
                  ((hold-b a) . (hold-b a R)) ((hold-b b) . (hold-b b R)) ((hold-b nil) . (accept b R))))
