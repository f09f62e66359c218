; Flips every bit, then adds 1 and drops a carry out of the top.
(gen-tm
 :states (flip carry finish accept reject)
 :alphabet (0 1)
 :tape-alphabet (0 1 nil)
 :start-state flip
 :accept-state accept
 :reject-state reject
 :transition-fun (((flip 0) . (flip 1 R)) ((flip 1) . (flip 0 R)) ((flip nil) . (carry nil L))
                  ((carry 1) . (carry 0 L)) ((carry 0) . (finish 1 R)) ((carry nil) . (finish nil R))
                  ((finish 0) . (finish 0 R)) ((finish 1) . (finish 1 R)) ((finish nil) . (accept nil R))))
