; Inserts a 1 after the third #: counts to it, then shifts the rest one cell to the right.
(gen-tm
 :states (none one two hold-0 hold-1 hold-hash accept reject)
 :alphabet (0 1 #)
 :tape-alphabet (0 1 # nil)
 :start-state none
 :accept-state accept
 :reject-state reject
 :transition-fun (((none 0) . (none 0 R)) ((none 1) . (none 1 R)) ((none #) . (one # R))
                  ((none nil) . (accept nil R))
                  ((one 0) . (one 0 R)) ((one 1) . (one 1 R)) ((one #) . (two # R)) ((one nil) . (accept nil R))
                  ((two 0) . (two 0 R)) ((two 1) . (two 1 R)) ((two #) . (hold-1 # R))
                  ((two nil) . (accept nil R))
                  ((hold-0 0) . (hold-0 0 R)) ((hold-0 1) . (hold-1 0 R)) ((hold-0 #) . (hold-hash 0 R))
                  ((hold-0 nil) . (accept 0 R))
                  ((hold-1 0) . (hold-0 1 R)) ((hold-1 1) . (hold-1 1 R)) ((hold-1 #) . (hold-hash 1 R))
                  ((hold-1 nil) . (accept 1 R))
                  ((hold-hash 0) . (hold-0 # R)) ((hold-hash 1) . (hold-1 # R))
                  ((hold-hash #) . (hold-hash # R)) ((hold-hash nil) . (accept # R))))
