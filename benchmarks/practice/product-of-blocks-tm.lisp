; Decides the words a^i b^j c^k with k = i * j and i, j, k at least 1.
(gen-tm
 :name reference
 :states (start as bs cs home next find-b find-c back restore check accept reject)
 :alphabet (a b c)
 :tape-alphabet (a b c z y nil)
 :start-state start
 :accept-state accept
 :reject-state reject
 :transition-fun (((start a) . (as a R))
                  ((as a) . (as a R)) ((as b) . (bs b R))
                  ((bs b) . (bs b R)) ((bs c) . (cs c R))
                  ((cs c) . (cs c R)) ((cs nil) . (home nil L))
                  ((home a) . (home a L)) ((home b) . (home b L)) ((home c) . (home c L))
                  ((home nil) . (next nil R))
                  ((next a) . (find-b nil R)) ((next b) . (check b R))
                  ((find-b a) . (find-b a R)) ((find-b b) . (find-c y R)) ((find-b z) . (restore z L))
                  ((find-c b) . (find-c b R)) ((find-c z) . (find-c z R)) ((find-c c) . (back z L))
                  ((back b) . (back b L)) ((back z) . (back z L)) ((back y) . (find-b y R))
                  ((restore y) . (restore b L)) ((restore a) . (restore a L)) ((restore nil) . (next nil R))
                  ((check b) . (check b R)) ((check z) . (check z R)) ((check nil) . (accept nil R))))

; For each b, erases as many c from the right end as there are a.
(gen-tm
 :name a-block-for-each-b
 :states (start as bs cs home next rewind take end drop back restore accept reject)
 :alphabet (a b c)
 :tape-alphabet (a b c y x nil)
 :start-state start
 :accept-state accept
 :reject-state reject
 :transition-fun (((start a) . (as a R))
                  ((as a) . (as a R)) ((as b) . (bs b R))
                  ((bs b) . (bs b R)) ((bs c) . (cs c R))
                  ((cs c) . (cs c R)) ((cs nil) . (home nil L))
                  ((home a) . (home a L)) ((home b) . (home b L)) ((home c) . (home c L))
                  ((home nil) . (next nil R))
                  ((next a) . (next a R)) ((next y) . (next y R)) ((next b) . (rewind y L))
                  ((next nil) . (accept nil R))
                  ((rewind a) . (rewind a L)) ((rewind y) . (rewind y L)) ((rewind nil) . (take nil R))
                  ((take a) . (end x R)) ((take y) . (restore y L))
                  ((end a) . (end a R)) ((end b) . (end b R)) ((end y) . (end y R))
                  ((end c) . (end c R)) ((end nil) . (drop nil L))
                  ((drop c) . (back nil L))
                  ((back a) . (back a L)) ((back b) . (back b L)) ((back y) . (back y L))
                  ((back c) . (back c L)) ((back x) . (take x R))
                  ((restore x) . (restore a L)) ((restore nil) . (next nil R))))

; Erases the c one by one, counting them on the b, and erases an a each time that count wraps round.
(gen-tm
 :name odometer
 :states (start as bs cs drop seek peek home erase reset end finish accept reject)
 :alphabet (a b c)
 :tape-alphabet (a b c y nil)
 :start-state start
 :accept-state accept
 :reject-state reject
 :transition-fun (((start a) . (as a R))
                  ((as a) . (as a R)) ((as b) . (bs b R))
                  ((bs b) . (bs b R)) ((bs c) . (cs c R))
                  ((cs c) . (cs c R)) ((cs nil) . (drop nil L))
                  ((drop c) . (seek nil L)) ((drop b) . (finish b L))
                  ((seek c) . (seek c L)) ((seek y) . (seek y L)) ((seek b) . (peek y L))
                  ((peek b) . (end b R)) ((peek a) . (home a L))
                  ((home a) . (home a L)) ((home nil) . (erase nil R))
                  ((erase a) . (reset nil R))
                  ((reset a) . (reset a R)) ((reset y) . (reset b R)) ((reset c) . (end c R))
                  ((reset nil) . (drop nil L))
                  ((end y) . (end y R)) ((end c) . (end c R)) ((end nil) . (drop nil L))
                  ((finish b) . (finish b L)) ((finish nil) . (accept nil R))))
