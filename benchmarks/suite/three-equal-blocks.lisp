; Decides the words a^n b^n c^n, n >= 0.
(gen-tm
 :name reference
 :states (pick find-b find-c back rest accept reject)
 :alphabet (a b c)
 :tape-alphabet (a b c X Y Z nil)
 :start-state pick
 :accept-state accept
 :reject-state reject
 :transition-fun (((pick a) . (find-b X R)) ((pick Y) . (rest Y R)) ((pick nil) . (accept nil R))
                  ((find-b a) . (find-b a R)) ((find-b Y) . (find-b Y R)) ((find-b b) . (find-c Y R))
                  ((find-c b) . (find-c b R)) ((find-c Z) . (find-c Z R)) ((find-c c) . (back Z L))
                  ((back a) . (back a L)) ((back b) . (back b L)) ((back Y) . (back Y L)) ((back Z) . (back Z L))
                  ((back X) . (pick X R))
                  ((rest Y) . (rest Y R)) ((rest Z) . (rest Z R)) ((rest nil) . (accept nil R))))

; Matches the a with the b from their border outwards, then those b with the c.
(gen-tm
 :name two-comparisons
 :states (start as find-a next-b no-a next-c find-y no-y accept reject)
 :alphabet (a b c)
 :tape-alphabet (a b c Y X Z nil)
 :start-state start
 :accept-state accept
 :reject-state reject
 :transition-fun (((start nil) . (accept nil R)) ((start a) . (as a R))
                  ((as a) . (as a R)) ((as b) . (find-a Y L))
                  ((find-a X) . (find-a X L)) ((find-a Y) . (find-a Y L)) ((find-a a) . (next-b X R))
                  ((next-b X) . (next-b X R)) ((next-b Y) . (next-b Y R)) ((next-b b) . (find-a Y L))
                  ((next-b c) . (no-a c L))
                  ((no-a X) . (no-a X L)) ((no-a Y) . (no-a Y L)) ((no-a nil) . (next-c nil R))
                  ((next-c X) . (next-c X R)) ((next-c Y) . (next-c Y R)) ((next-c Z) . (next-c Z R))
                  ((next-c c) . (find-y Z L)) ((next-c nil) . (no-y nil L))
                  ((find-y Z) . (find-y Z L)) ((find-y Y) . (next-c Z R))
                  ((no-y Z) . (no-y Z L)) ((no-y X) . (accept X R))))

; Checks the shape a*b*c*, then erases an a and a c at the ends for each b that it crosses off.
(gen-tm
 :name erase-the-ends
 :states (as bs cs home take-a find-b end take-c rest accept reject)
 :alphabet (a b c)
 :tape-alphabet (a b c X nil)
 :start-state as
 :accept-state accept
 :reject-state reject
 :transition-fun (((as a) . (as a R)) ((as b) . (bs b R)) ((as nil) . (home nil L))
                  ((bs b) . (bs b R)) ((bs c) . (cs c R))
                  ((cs c) . (cs c R)) ((cs nil) . (home nil L))
                  ((home a) . (home a L)) ((home b) . (home b L)) ((home c) . (home c L)) ((home X) . (home X L))
                  ((home nil) . (take-a nil R))
                  ((take-a a) . (find-b nil R)) ((take-a X) . (rest X R)) ((take-a nil) . (accept nil R))
                  ((find-b a) . (find-b a R)) ((find-b X) . (find-b X R)) ((find-b b) . (end X R))
                  ((end b) . (end b R)) ((end c) . (end c R)) ((end nil) . (take-c nil L))
                  ((take-c c) . (home nil L))
                  ((rest X) . (rest X R)) ((rest nil) . (accept nil R))))
