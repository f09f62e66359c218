; Leaves 1^(m * n) for a word with m letters a and n letters b: aabbb gives 111111.
(gen-tm
 :name reference
 :states (end home find-a rewind find-b put back restore wipe out accept reject)
 :alphabet (a b)
 :tape-alphabet (a b x $ 1 y nil)
 :start-state end
 :accept-state accept
 :reject-state reject
 :transition-fun (((end a) . (end a R)) ((end b) . (end b R)) ((end nil) . (home $ L))
                  ((home a) . (home a L)) ((home b) . (home b L)) ((home nil) . (find-a nil R))
                  ((find-a b) . (find-a b R)) ((find-a x) . (find-a x R)) ((find-a a) . (rewind x L))
                  ((find-a $) . (wipe $ L))
                  ((rewind a) . (rewind a L)) ((rewind b) . (rewind b L)) ((rewind x) . (rewind x L))
                  ((rewind nil) . (find-b nil R))
                  ((find-b a) . (find-b a R)) ((find-b x) . (find-b x R)) ((find-b b) . (put y R))
                  ((find-b $) . (restore $ L))
                  ((put a) . (put a R)) ((put b) . (put b R)) ((put x) . (put x R))
                  ((put $) . (put $ R)) ((put 1) . (put 1 R)) ((put nil) . (back 1 L))
                  ((back a) . (back a L)) ((back b) . (back b L)) ((back x) . (back x L))
                  ((back $) . (back $ L)) ((back 1) . (back 1 L)) ((back y) . (find-b y R))
                  ((restore y) . (restore b L)) ((restore a) . (restore a L)) ((restore x) . (restore x L))
                  ((restore nil) . (find-a nil R))
                  ((wipe b) . (wipe b L)) ((wipe x) . (wipe x L)) ((wipe nil) . (out nil R))
                  ((out b) . (out nil R)) ((out x) . (out nil R)) ((out $) . (out nil R))
                  ((out 1) . (out 1 R)) ((out nil) . (accept nil R))))

; Erases the first letter, and writes a 1 for each later letter of the other kind.
(gen-tm
 :name count-mixed-pairs
 :states (take find-b find-a put back home accept reject)
 :alphabet (a b)
 :tape-alphabet (a b 1 x y nil)
 :start-state take
 :accept-state accept
 :reject-state reject
 :transition-fun (((take a) . (find-b nil R)) ((take b) . (find-a nil R)) ((take 1) . (take 1 R))
                  ((take nil) . (accept nil R))
                  ((find-b a) . (find-b a R)) ((find-b b) . (put x R)) ((find-b 1) . (home 1 L))
                  ((find-b nil) . (home nil L))
                  ((find-a b) . (find-a b R)) ((find-a a) . (put y R)) ((find-a 1) . (home 1 L))
                  ((find-a nil) . (home nil L))
                  ((put a) . (put a R)) ((put b) . (put b R)) ((put 1) . (put 1 R))
                  ((put nil) . (back 1 L))
                  ((back a) . (back a L)) ((back b) . (back b L)) ((back 1) . (back 1 L))
                  ((back x) . (find-b b R)) ((back y) . (find-a a R))
                  ((home a) . (home a L)) ((home b) . (home b L)) ((home nil) . (take nil R))))

; Sorts the a before the b, then writes a 1 for each swap needed to move the b back past them.
(gen-tm
 :name count-the-swaps
 :states (as bs fix rewind home take seek swap put wipe out accept reject)
 :alphabet (a b)
 :tape-alphabet (a b 1 nil)
 :start-state as
 :accept-state accept
 :reject-state reject
 :transition-fun (((as a) . (as a R)) ((as b) . (bs b R)) ((as nil) . (home nil L))
                  ((bs b) . (bs b R)) ((bs a) . (fix b L)) ((bs nil) . (home nil L))
                  ((fix b) . (rewind a L))
                  ((rewind a) . (rewind a L)) ((rewind b) . (rewind b L)) ((rewind nil) . (as nil R))
                  ((home a) . (home a L)) ((home b) . (home b L)) ((home 1) . (home 1 L))
                  ((home nil) . (take nil R))
                  ((take b) . (take nil R)) ((take a) . (seek a R)) ((take 1) . (out 1 R))
                  ((take nil) . (accept nil R))
                  ((seek a) . (seek a R)) ((seek b) . (swap a L)) ((seek 1) . (wipe 1 L))
                  ((seek nil) . (wipe nil L))
                  ((swap a) . (put b R))
                  ((put a) . (put a R)) ((put b) . (put b R)) ((put 1) . (put 1 R))
                  ((put nil) . (home 1 L))
                  ((wipe a) . (wipe a L)) ((wipe nil) . (out nil R))
                  ((out a) . (out nil R)) ((out 1) . (out 1 R)) ((out nil) . (accept nil R))))
