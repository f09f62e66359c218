; Moves the last letter to the front: aabab gives baaba, and the empty word stays empty.
(gen-tm
 :name reference
 :states (end take put-a put-b out accept reject)
 :alphabet (a b)
 :tape-alphabet (a b nil)
 :start-state end
 :accept-state accept
 :reject-state reject
 :transition-fun (((end a) . (end a R)) ((end b) . (end b R)) ((end nil) . (take nil L))
                  ((take a) . (put-a nil L)) ((take b) . (put-b nil L)) ((take nil) . (accept nil R))
                  ((put-a a) . (put-a a L)) ((put-a b) . (put-a b L)) ((put-a nil) . (out a R))
                  ((put-b a) . (put-b a L)) ((put-b b) . (put-b b L)) ((put-b nil) . (out b R))
                  ((out a) . (out a R)) ((out b) . (out b R)) ((out nil) . (accept nil R))))

; Shifts the word one cell to the right, and carries the letter that falls off back to the first cell.
(gen-tm
 :name shift-and-wrap
 :states (start hold-a hold-b wrap-a wrap-b out accept reject)
 :alphabet (a b)
 :tape-alphabet (a b $ nil)
 :start-state start
 :accept-state accept
 :reject-state reject
 :transition-fun (((start a) . (hold-a $ R)) ((start b) . (hold-b $ R)) ((start nil) . (accept nil R))
                  ((hold-a a) . (hold-a a R)) ((hold-a b) . (hold-b a R)) ((hold-a nil) . (wrap-a nil L))
                  ((hold-b b) . (hold-b b R)) ((hold-b a) . (hold-a b R)) ((hold-b nil) . (wrap-b nil L))
                  ((wrap-a a) . (wrap-a a L)) ((wrap-a b) . (wrap-a b L)) ((wrap-a $) . (out a R))
                  ((wrap-b a) . (wrap-b a L)) ((wrap-b b) . (wrap-b b L)) ((wrap-b $) . (out b R))
                  ((out a) . (out a R)) ((out b) . (out b R)) ((out nil) . (accept nil R))))

; Swaps the last letter with its left neighbour until it reaches the front.
(gen-tm
 :name swap-to-the-front
 :states (end pick move-a move-b leave-b leave-a out accept reject)
 :alphabet (a b)
 :tape-alphabet (a b nil)
 :start-state end
 :accept-state accept
 :reject-state reject
 :transition-fun (((end a) . (end a R)) ((end b) . (end b R)) ((end nil) . (pick nil L))
                  ((pick a) . (move-a a L)) ((pick b) . (move-b b L)) ((pick nil) . (accept nil R))
                  ((move-a a) . (move-a a L)) ((move-a b) . (leave-b a R)) ((move-a nil) . (out nil R))
                  ((move-b b) . (move-b b L)) ((move-b a) . (leave-a b R)) ((move-b nil) . (out nil R))
                  ((leave-b a) . (pick b L))
                  ((leave-a b) . (pick a L))
                  ((out a) . (out a R)) ((out b) . (out b R)) ((out nil) . (accept nil R))))
