; Mistake: writes the 1 over the next symbol instead of making room for it.
(gen-tm
 :states (none one two write finish accept reject)
 :alphabet (0 1 #)
 :tape-alphabet (0 1 # nil)
 :start-state none
 :accept-state accept
 :reject-state reject
 :transition-fun (((none 0) . (none 0 R)) ((none 1) . (none 1 R)) ((none #) . (one # R))
                  ((none nil) . (accept nil R))
                  ((one 0) . (one 0 R)) ((one 1) . (one 1 R)) ((one #) . (two # R)) ((one nil) . (accept nil R))
                  ((two 0) . (two 0 R)) ((two 1) . (two 1 R)) ((two #) . (write # R))
                  ((two nil) . (accept nil R))
                  ((write 0) . (finish 1 R)) ((write 1) . (finish 1 R)) ((write #) . (finish 1 R))
                  ((write nil) . (accept 1 R))
                  ((finish 0) . (finish 0 R)) ((finish 1) . (finish 1 R)) ((finish #) . (finish # R))
                  ((finish nil) . (accept nil R))))
