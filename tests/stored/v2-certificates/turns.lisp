(gen-tm
 :name reference
 :states (start as bs home take end drop reset accept reject)
 :alphabet (a b)
 :tape-alphabet (a b x nil)
 :start-state start
 :accept-state accept
 :reject-state reject
 :transition-fun (((start a) . (as a R))
                  ((as a) . (as a R)) ((as b) . (bs b R)) ((as nil) . (accept nil R))
                  ((bs b) . (bs b R)) ((bs nil) . (home nil L))
                  ((home a) . (home a L)) ((home b) . (home b L)) ((home x) . (take x R))
                  ((home nil) . (take nil R))
                  ((take a) . (end x R)) ((take b) . (reset b L)) ((take nil) . (accept nil R))
                  ((end a) . (end a R)) ((end b) . (end b R)) ((end nil) . (drop nil L))
                  ((drop b) . (home nil L))
                  ((reset x) . (reset a L)) ((reset nil) . (take nil R))))
