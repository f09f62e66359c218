; Computes the reversal of the word.
(gen-tm
 :name reference
 :states (start end pick put-a put-b back clean accept reject)
 :alphabet (a b)
 :tape-alphabet (a b X nil)
 :start-state start
 :accept-state accept
 :reject-state reject
 :transition-fun (((start a) . (end a R)) ((start b) . (end b R)) ((start nil) . (accept nil R))
                  ((end a) . (end a R)) ((end b) . (end b R)) ((end nil) . (pick nil L))
                  ((pick X) . (pick X L)) ((pick a) . (put-a X R)) ((pick b) . (put-b X R))
                  ((pick nil) . (clean nil R))
                  ((put-a a) . (put-a a R)) ((put-a b) . (put-a b R)) ((put-a X) . (put-a X R))
                  ((put-a nil) . (back a L))
                  ((put-b a) . (put-b a R)) ((put-b b) . (put-b b R)) ((put-b X) . (put-b X R))
                  ((put-b nil) . (back b L))
                  ((back a) . (back a L)) ((back b) . (back b L)) ((back X) . (pick X L))
                  ((clean X) . (clean nil R)) ((clean a) . (clean a R)) ((clean b) . (clean b R))
                  ((clean nil) . (accept nil R))))

; Works in place: swaps the outermost unmarked letters, then removes the marks.
(gen-tm
 :name swap-the-ends
 :states (take hold-a hold-b swap-a swap-b bring-a bring-b home unmark accept reject)
 :alphabet (a b)
 :tape-alphabet (a b X Y nil)
 :start-state take
 :accept-state accept
 :reject-state reject
 :transition-fun (((take a) . (hold-a X R)) ((take b) . (hold-b Y R)) ((take X) . (home X L))
                  ((take Y) . (home Y L)) ((take nil) . (home nil L))
                  ((hold-a a) . (hold-a a R)) ((hold-a b) . (hold-a b R)) ((hold-a X) . (swap-a X L))
                  ((hold-a Y) . (swap-a Y L)) ((hold-a nil) . (swap-a nil L))
                  ((hold-b a) . (hold-b a R)) ((hold-b b) . (hold-b b R)) ((hold-b X) . (swap-b X L))
                  ((hold-b Y) . (swap-b Y L)) ((hold-b nil) . (swap-b nil L))
                  ((swap-a a) . (bring-a X L)) ((swap-a b) . (bring-b X L)) ((swap-a X) . (home X L))
                  ((swap-b a) . (bring-a Y L)) ((swap-b b) . (bring-b Y L)) ((swap-b Y) . (home Y L))
                  ((bring-a a) . (bring-a a L)) ((bring-a b) . (bring-a b L)) ((bring-a X) . (take X R))
                  ((bring-a Y) . (take X R))
                  ((bring-b a) . (bring-b a L)) ((bring-b b) . (bring-b b L)) ((bring-b X) . (take Y R))
                  ((bring-b Y) . (take Y R))
                  ((home X) . (home X L)) ((home Y) . (home Y L)) ((home nil) . (unmark nil R))
                  ((unmark X) . (unmark a R)) ((unmark Y) . (unmark b R)) ((unmark nil) . (accept nil R))))

; Carries each letter in turn to the far left, and stops just after the pile.
(gen-tm
 :name pile-on-the-left
 :states (take put-a put-b pile clean accept reject)
 :alphabet (a b)
 :tape-alphabet (a b X nil)
 :start-state take
 :accept-state accept
 :reject-state reject
 :transition-fun (((take a) . (put-a X L)) ((take b) . (put-b X L)) ((take X) . (take X R))
                  ((take nil) . (clean nil L))
                  ((put-a a) . (put-a a L)) ((put-a b) . (put-a b L)) ((put-a X) . (put-a X L))
                  ((put-a nil) . (pile a R))
                  ((put-b a) . (put-b a L)) ((put-b b) . (put-b b L)) ((put-b X) . (put-b X L))
                  ((put-b nil) . (pile b R))
                  ((pile a) . (pile a R)) ((pile b) . (pile b R)) ((pile X) . (take X R))
                  ((clean X) . (clean nil L)) ((clean a) . (accept a R)) ((clean b) . (accept b R))
                  ((clean nil) . (accept nil R))))
