; Decides the words with as many a as b.
(gen-tm
 :name reference
 :states (take find-b find-a home accept reject)
 :alphabet (a b)
 :tape-alphabet (a b X nil)
 :start-state take
 :accept-state accept
 :reject-state reject
 :transition-fun (((take X) . (take nil R)) ((take a) . (find-b nil R)) ((take b) . (find-a nil R))
                  ((take nil) . (accept nil R))
                  ((find-b a) . (find-b a R)) ((find-b X) . (find-b X R)) ((find-b b) . (home X L))
                  ((find-a b) . (find-a b R)) ((find-a X) . (find-a X R)) ((find-a a) . (home X L))
                  ((home a) . (home a L)) ((home b) . (home b L)) ((home X) . (home X L))
                  ((home nil) . (take nil R))))

; Sorts the a before the b, then erases an a and a b from the ends.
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

; Crosses off every second a and every second b; the two parities must agree in each pass.
(gen-tm
 :name by-halving
 :states (none ee oe eo oo home accept reject)
 :alphabet (a b)
 :tape-alphabet (a b X nil)
 :start-state none
 :accept-state accept
 :reject-state reject
 :transition-fun (((none X) . (none X R)) ((none nil) . (accept nil R)) ((none a) . (oe X R))
                  ((none b) . (eo X R))
                  ((ee X) . (ee X R)) ((ee a) . (oe X R)) ((ee b) . (eo X R)) ((ee nil) . (home nil L))
                  ((oe X) . (oe X R)) ((oe a) . (ee a R)) ((oe b) . (oo X R))
                  ((eo X) . (eo X R)) ((eo a) . (oo X R)) ((eo b) . (ee b R))
                  ((oo X) . (oo X R)) ((oo a) . (eo a R)) ((oo b) . (oe b R)) ((oo nil) . (home nil L))
                  ((home a) . (home a L)) ((home b) . (home b L)) ((home X) . (home X L))
                  ((home nil) . (none nil R))))
