; Goes to the end, flips on the way back, and goes to the end again.
(gen-tm
 :states (out back finish accept reject)
 :alphabet (0 1)
 :tape-alphabet (0 1 nil)
 :start-state out
 :accept-state accept
 :reject-state reject
 :transition-fun (((out 0) . (out 0 R)) ((out 1) . (out 1 R)) ((out nil) . (back nil L))
                  ((back 0) . (back 1 L)) ((back 1) . (back 0 L)) ((back nil) . (finish nil R))
                  ((finish 0) . (finish 0 R)) ((finish 1) . (finish 1 R)) ((finish nil) . (accept nil R))))
