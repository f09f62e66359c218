; Writes each letter twice: aba gives aabbaa.
(gen-tm
 :name reference
 :states (end home take put-a again-a put-b again-b out accept reject)
 :alphabet (a b)
 :tape-alphabet (a b $ nil)
 :start-state end
 :accept-state accept
 :reject-state reject
 :transition-fun (((end a) . (end a R)) ((end b) . (end b R)) ((end nil) . (home $ L))
                  ((home a) . (home a L)) ((home b) . (home b L)) ((home $) . (home $ L))
                  ((home nil) . (take nil R))
                  ((take a) . (put-a nil R)) ((take b) . (put-b nil R)) ((take $) . (out nil R))
                  ((put-a a) . (put-a a R)) ((put-a b) . (put-a b R)) ((put-a $) . (put-a $ R))
                  ((put-a nil) . (again-a a R))
                  ((again-a nil) . (home a L))
                  ((put-b a) . (put-b a R)) ((put-b b) . (put-b b R)) ((put-b $) . (put-b $ R))
                  ((put-b nil) . (again-b b R))
                  ((again-b nil) . (home b L))
                  ((out a) . (out a R)) ((out b) . (out b R)) ((out nil) . (accept nil R))))

; Inserts a copy after each letter by shifting the rest one cell to the right.
(gen-tm
 :name insert-by-shifting
 :states (take hold-a hold-b back skip accept reject)
 :alphabet (a b)
 :tape-alphabet (a b x y nil)
 :start-state take
 :accept-state accept
 :reject-state reject
 :transition-fun (((take a) . (hold-a x R)) ((take b) . (hold-b y R)) ((take nil) . (accept nil R))
                  ((hold-a a) . (hold-a a R)) ((hold-a b) . (hold-b a R)) ((hold-a nil) . (back a L))
                  ((hold-b a) . (hold-a b R)) ((hold-b b) . (hold-b b R)) ((hold-b nil) . (back b L))
                  ((back a) . (back a L)) ((back b) . (back b L)) ((back x) . (skip a R))
                  ((back y) . (skip b R))
                  ((skip a) . (take a R)) ((skip b) . (take b R))))

; Takes letters off the right end, and builds the result leftwards before a separator.
(gen-tm
 :name build-leftwards
 :states (start mark end take put-a again-a put-b again-b accept reject)
 :alphabet (a b)
 :tape-alphabet (a b $ nil)
 :start-state start
 :accept-state accept
 :reject-state reject
 :transition-fun (((start a) . (mark a L)) ((start b) . (mark b L)) ((start nil) . (accept nil R))
                  ((mark nil) . (end $ R))
                  ((end a) . (end a R)) ((end b) . (end b R)) ((end $) . (end $ R))
                  ((end nil) . (take nil L))
                  ((take a) . (put-a nil L)) ((take b) . (put-b nil L)) ((take $) . (accept nil R))
                  ((put-a a) . (put-a a L)) ((put-a b) . (put-a b L)) ((put-a $) . (put-a $ L))
                  ((put-a nil) . (again-a a L))
                  ((again-a nil) . (end a R))
                  ((put-b a) . (put-b a L)) ((put-b b) . (put-b b L)) ((put-b $) . (put-b $ L))
                  ((put-b nil) . (again-b b L))
                  ((again-b nil) . (end b R))))
