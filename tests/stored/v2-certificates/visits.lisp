(gen-tm
 :name reference
 :states (end carry finish accept reject)
 :alphabet (0 1)
 :tape-alphabet (0 1 nil)
 :start-state end
 :accept-state accept
 :reject-state reject
 :transition-fun (((end 0) . (end 0 R)) ((end 1) . (end 1 R)) ((end nil) . (carry nil L))
                  ((carry 1) . (carry 0 L)) ((carry 0) . (finish 1 R)) ((carry nil) . (finish 1 R))
                  ((finish 0) . (finish 0 R)) ((finish 1) . (finish 1 R)) ((finish nil) . (accept nil R))))
