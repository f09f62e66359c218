(gen-tm
 :name with-a-separator
 :states (end home pick put-a put-b back rewind shift hold-a hold-b finish accept reject)
 :alphabet (a b)
 :tape-alphabet (a b $ X Y nil)
 :start-state end
 :accept-state accept
 :reject-state reject
 :transition-fun (((end a) . (end a R)) ((end b) . (end b R)) ((end nil) . (home $ L))
                  ((home a) . (home a L)) ((home b) . (home b L)) ((home nil) . (pick nil R))
                  ((pick a) . (put-a X R)) ((pick b) . (put-b Y R)) ((pick $) . (rewind $ L))
                  ((put-a a) . (put-a a R)) ((put-a b) . (put-a b R)) ((put-a $) . (put-a $ R))
                  ((put-a nil) . (back a L))
                  ((put-b a) . (put-b a R)) ((put-b b) . (put-b b R)) ((put-b $) . (put-b $ R))
                  ((put-b nil) . (back b L))
                  ((back a) . (back a L)) ((back b) . (back b L)) ((back $) . (back $ L)) ((back X) . (pick a R))
                  ((back Y) . (pick b R))
                  ((rewind a) . (rewind a L)) ((rewind b) . (rewind b L)) ((rewind nil) . (shift nil R))
                  ((shift a) . (hold-a nil R)) ((shift b) . (hold-b nil R)) ((shift $) . (finish nil R))
                  ((hold-a a) . (hold-a a R)) ((hold-a b) . (hold-b a R)) ((hold-a $) . (finish a R))
                  ((hold-b a) . (hold-a b R)) ((hold-b b) . (hold-b b R)) ((hold-b $) . (finish b R))
                  ((finish a) . (finish a R)) ((finish b) . (finish b R)) ((finish nil) . (accept nil R))))
