; Decides the words a^i b^j where i is at least 1 and divides j, which may be 0.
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

; Marks the nearest a for each b, and unmarks the a whenever all are used.
(gen-tm
 :name from-the-boundary
 :states (start as find-a peek find-b reset accept reject)
 :alphabet (a b)
 :tape-alphabet (a b x y nil)
 :start-state start
 :accept-state accept
 :reject-state reject
 :transition-fun (((start a) . (as a R))
                  ((as a) . (as a R)) ((as nil) . (accept nil R)) ((as b) . (find-a y L))
                  ((find-a x) . (find-a x L)) ((find-a y) . (find-a y L)) ((find-a a) . (peek x L))
                  ((peek a) . (find-b a R)) ((peek nil) . (reset nil R))
                  ((find-b x) . (find-b x R)) ((find-b y) . (find-b y R)) ((find-b b) . (find-a y L))
                  ((reset x) . (reset a R)) ((reset y) . (reset y R)) ((reset b) . (find-a y L))
                  ((reset nil) . (accept nil R))))

; Moves the block of a along the b by its own length, until it lands exactly on the end.
(gen-tm
 :name slide-the-ruler
 :states (start as home take put past rename accept reject)
 :alphabet (a b)
 :tape-alphabet (a b x nil)
 :start-state start
 :accept-state accept
 :reject-state reject
 :transition-fun (((start a) . (as a R))
                  ((as a) . (as a R)) ((as b) . (home b L)) ((as nil) . (accept nil R))
                  ((home a) . (home a L)) ((home x) . (home x L)) ((home nil) . (take nil R))
                  ((take a) . (put nil R)) ((take x) . (rename a R))
                  ((put a) . (put a R)) ((put x) . (past x R)) ((put b) . (home x L))
                  ((past x) . (past x R)) ((past b) . (home x L))
                  ((rename x) . (rename a R)) ((rename b) . (home b L)) ((rename nil) . (accept nil R))))
