; Leaves a^(m - n) for a word with m letters a and n letters b, or nothing if n is larger: aabaa gives aaa.
(gen-tm
 :name reference
 :states (find-b home-a find-a home-b wipe home trim pack back drop accept reject)
 :alphabet (a b)
 :tape-alphabet (a b x nil)
 :start-state find-b
 :accept-state accept
 :reject-state reject
 :transition-fun (((find-b a) . (find-b a R)) ((find-b x) . (find-b x R)) ((find-b b) . (home-a x L))
                  ((find-b nil) . (home nil L))
                  ((home-a a) . (home-a a L)) ((home-a b) . (home-a b L)) ((home-a x) . (home-a x L))
                  ((home-a nil) . (find-a nil R))
                  ((find-a b) . (find-a b R)) ((find-a x) . (find-a x R)) ((find-a a) . (home-b x L))
                  ((find-a nil) . (wipe nil L))
                  ((home-b a) . (home-b a L)) ((home-b b) . (home-b b L)) ((home-b x) . (home-b x L))
                  ((home-b nil) . (find-b nil R))
                  ((wipe b) . (wipe nil L)) ((wipe x) . (wipe nil L)) ((wipe nil) . (accept nil R))
                  ((home a) . (home a L)) ((home x) . (home x L)) ((home nil) . (trim nil R))
                  ((trim x) . (trim nil R)) ((trim a) . (pack a R)) ((trim nil) . (accept nil R))
                  ((pack a) . (pack a R)) ((pack x) . (back a L)) ((pack nil) . (accept nil R))
                  ((back a) . (back a L)) ((back nil) . (drop nil R))
                  ((drop a) . (pack nil R))))

; Cancels the first two neighbours that differ until one kind is left, and erases it if it is b.
(gen-tm
 :name cancel-neighbours
 :states (start as bs home drop again wipe accept reject)
 :alphabet (a b)
 :tape-alphabet (a b nil)
 :start-state start
 :accept-state accept
 :reject-state reject
 :transition-fun (((start a) . (as a R)) ((start b) . (bs b R)) ((start nil) . (accept nil R))
                  ((as a) . (as a R)) ((as nil) . (accept nil R)) ((as b) . (home a L))
                  ((bs b) . (bs b R)) ((bs a) . (home b L)) ((bs nil) . (wipe nil L))
                  ((home a) . (home a L)) ((home b) . (home b L)) ((home nil) . (drop nil R))
                  ((drop a) . (again nil R)) ((drop b) . (again nil R))
                  ((again a) . (start nil R)) ((again b) . (start nil R))
                  ((wipe b) . (wipe nil L)) ((wipe nil) . (accept nil R))))

; Moves every a behind a separator, then takes one away for each b.
(gen-tm
 :name add-then-remove
 :states (end home find-a put back find-b go drop out accept reject)
 :alphabet (a b)
 :tape-alphabet (a b x $ nil)
 :start-state end
 :accept-state accept
 :reject-state reject
 :transition-fun (((end a) . (end a R)) ((end b) . (end b R)) ((end nil) . (home $ L))
                  ((home a) . (home a L)) ((home b) . (home b L)) ((home x) . (home x L))
                  ((home $) . (home $ L)) ((home nil) . (find-a nil R))
                  ((find-a b) . (find-a b R)) ((find-a x) . (find-a x R)) ((find-a a) . (put x R))
                  ((find-a $) . (back $ L))
                  ((put a) . (put a R)) ((put b) . (put b R)) ((put x) . (put x R))
                  ((put $) . (put $ R)) ((put nil) . (home a L))
                  ((back a) . (back a L)) ((back b) . (back b L)) ((back x) . (back x L))
                  ((back $) . (back $ L)) ((back nil) . (find-b nil R))
                  ((find-b x) . (find-b nil R)) ((find-b b) . (go nil R)) ((find-b $) . (out nil R))
                  ((go a) . (go a R)) ((go b) . (go b R)) ((go x) . (go x R))
                  ((go $) . (go $ R)) ((go nil) . (drop nil L))
                  ((drop a) . (back nil L)) ((drop $) . (back $ L))
                  ((out a) . (out a R)) ((out nil) . (accept nil R))))
