(gen-tm
 :name sort-then-match
 :states (as bs sink drop home take-a end take-b accept reject)
 :alphabet (a b)
 :tape-alphabet (a b nil)
 :start-state as
 :accept-state accept
 :reject-state reject
 :transition-fun (((as a) . (as a R)) ((as b) . (bs b R)) ((as nil) . (home nil L))
                  ((bs b) . (bs b R)) ((bs a) . (sink b L)) ((bs nil) . (home nil L))
                  ((sink b) . (sink b L)) ((sink a) . (drop a R)) ((sink nil) . (drop nil R))
                  ((drop b) . (as a R))
                  ((home a) . (home a L)) ((home b) . (home b L)) ((home nil) . (take-a nil R))
                  ((take-a a) . (end nil R)) ((take-a nil) . (accept nil R))
                  ((end a) . (end a R)) ((end b) . (end b R)) ((end nil) . (take-b nil L))
                  ((take-b b) . (home nil L))))
