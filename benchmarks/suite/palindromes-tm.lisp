; Decides the words that read the same backwards.
(gen-tm
 :name reference
 :states (take hold-a hold-b test-a test-b home accept reject)
 :alphabet (a b)
 :tape-alphabet (a b nil)
 :start-state take
 :accept-state accept
 :reject-state reject
 :transition-fun (((take a) . (hold-a nil R)) ((take b) . (hold-b nil R)) ((take nil) . (accept nil R))
                  ((hold-a a) . (hold-a a R)) ((hold-a b) . (hold-a b R)) ((hold-a nil) . (test-a nil L))
                  ((hold-b a) . (hold-b a R)) ((hold-b b) . (hold-b b R)) ((hold-b nil) . (test-b nil L))
                  ((test-a a) . (home nil L)) ((test-a nil) . (accept nil R))
                  ((test-b b) . (home nil L)) ((test-b nil) . (accept nil R))
                  ((home a) . (home a L)) ((home b) . (home b L)) ((home nil) . (take nil R))))

; Finds the middle by marking both ends in turn, then compares outwards.
(gen-tm
 :name from-the-middle
 :states (left right mark back pick want-a want-b accept reject)
 :alphabet (a b)
 :tape-alphabet (a b X Y M nil)
 :start-state left
 :accept-state accept
 :reject-state reject
 :transition-fun (((left a) . (right X R)) ((left b) . (right Y R)) ((left X) . (pick X L))
                  ((left Y) . (pick Y L)) ((left nil) . (accept nil R))
                  ((right a) . (right a R)) ((right b) . (right b R)) ((right X) . (mark X L))
                  ((right Y) . (mark Y L)) ((right nil) . (mark nil L))
                  ((mark a) . (back X L)) ((mark b) . (back Y L)) ((mark X) . (pick M L)) ((mark Y) . (pick M L))
                  ((back a) . (back a L)) ((back b) . (back b L)) ((back X) . (left X R)) ((back Y) . (left Y R))
                  ((pick M) . (pick M L)) ((pick X) . (want-a M R)) ((pick Y) . (want-b M R))
                  ((pick nil) . (accept nil R))
                  ((want-a M) . (want-a M R)) ((want-a X) . (pick M L))
                  ((want-b M) . (want-b M R)) ((want-b Y) . (pick M L))))

; Writes the reversal after the word, then compares the two from left to right.
(gen-tm
 :name reverse-and-compare
 :states (end pick put-a put-b back take want-a want-b home accept reject)
 :alphabet (a b)
 :tape-alphabet (a b $ X Y nil)
 :start-state end
 :accept-state accept
 :reject-state reject
 :transition-fun (((end a) . (end a R)) ((end b) . (end b R)) ((end nil) . (pick $ L))
                  ((pick X) . (pick X L)) ((pick Y) . (pick Y L)) ((pick a) . (put-a X R))
                  ((pick b) . (put-b Y R)) ((pick nil) . (take nil R))
                  ((put-a a) . (put-a a R)) ((put-a b) . (put-a b R)) ((put-a X) . (put-a X R))
                  ((put-a Y) . (put-a Y R)) ((put-a $) . (put-a $ R)) ((put-a nil) . (back a L))
                  ((put-b a) . (put-b a R)) ((put-b b) . (put-b b R)) ((put-b X) . (put-b X R))
                  ((put-b Y) . (put-b Y R)) ((put-b $) . (put-b $ R)) ((put-b nil) . (back b L))
                  ((back a) . (back a L)) ((back b) . (back b L)) ((back $) . (pick $ L))
                  ((take X) . (want-a nil R)) ((take Y) . (want-b nil R)) ((take $) . (accept $ R))
                  ((want-a X) . (want-a X R)) ((want-a Y) . (want-a Y R)) ((want-a $) . (want-a $ R))
                  ((want-a a) . (home $ L))
                  ((want-b X) . (want-b X R)) ((want-b Y) . (want-b Y R)) ((want-b $) . (want-b $ R))
                  ((want-b b) . (home $ L))
                  ((home X) . (home X L)) ((home Y) . (home Y L)) ((home $) . (home $ L))
                  ((home nil) . (take nil R))))
