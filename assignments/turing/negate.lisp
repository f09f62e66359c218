; Two's complement: keeps the last 1 and the 0s after it, and flips every bit before it.
(gen-tm
 :states (end keep flip finish accept reject)
 :alphabet (0 1)
 :tape-alphabet (0 1 nil)
 :start-state end
 :accept-state accept
 :reject-state reject
 :transition-fun (((end 0) . (end 0 R)) ((end 1) . (end 1 R)) ((end nil) . (keep nil L))
                  ((keep 0) . (keep 0 L)) ((keep 1) . (flip 1 L)) ((keep nil) . (finish nil R))
                  ((flip 0) . (flip 1 L)) ((flip 1) . (flip 0 L)) ((flip nil) . (finish nil R))
                  ((finish 0) . (finish 0 R)) ((finish 1) . (finish 1 R)) ((finish nil) . (accept nil R))))
