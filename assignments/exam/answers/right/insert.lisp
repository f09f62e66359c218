; Writes the 1 over the third #, and shifts that # and all before it one cell to the left.
(gen-tm
 :states (none one two hold-0 hold-1 hold-hash finish accept reject)
 :alphabet (0 1 #)
 :tape-alphabet (0 1 # nil)
 :start-state none
 :accept-state accept
 :reject-state reject
 :transition-fun (((none 0) . (none 0 R)) ((none 1) . (none 1 R)) ((none #) . (one # R))
                  ((none nil) . (accept nil R))
                  ((one 0) . (one 0 R)) ((one 1) . (one 1 R)) ((one #) . (two # R)) ((one nil) . (accept nil R))
                  ((two 0) . (two 0 R)) ((two 1) . (two 1 R)) ((two #) . (hold-hash 1 L))
                  ((two nil) . (accept nil R))
                  ((hold-0 0) . (hold-0 0 L)) ((hold-0 1) . (hold-1 0 L)) ((hold-0 #) . (hold-hash 0 L))
                  ((hold-0 nil) . (finish 0 R))
                  ((hold-1 0) . (hold-0 1 L)) ((hold-1 1) . (hold-1 1 L)) ((hold-1 #) . (hold-hash 1 L))
                  ((hold-1 nil) . (finish 1 R))
                  ((hold-hash 0) . (hold-0 # L)) ((hold-hash 1) . (hold-1 # L))
                  ((hold-hash #) . (hold-hash # L)) ((hold-hash nil) . (finish # R))
                  ((finish 0) . (finish 0 R)) ((finish 1) . (finish 1 R)) ((finish #) . (finish # R))
                  ((finish nil) . (accept nil R))))
