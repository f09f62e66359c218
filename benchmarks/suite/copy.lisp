; Computes ww from w.
(gen-tm
 :name reference
 :states (pick put-a put-b back home unmark accept reject)
 :alphabet (a b)
 :tape-alphabet (a b A1 B1 A2 B2 nil)
 :start-state pick
 :accept-state accept
 :reject-state reject
 :transition-fun (((pick a) . (put-a A1 R)) ((pick b) . (put-b B1 R)) ((pick A2) . (home A2 L))
                  ((pick B2) . (home B2 L)) ((pick nil) . (home nil L))
                  ((put-a a) . (put-a a R)) ((put-a b) . (put-a b R)) ((put-a A2) . (put-a A2 R))
                  ((put-a B2) . (put-a B2 R)) ((put-a nil) . (back A2 L))
                  ((put-b a) . (put-b a R)) ((put-b b) . (put-b b R)) ((put-b A2) . (put-b A2 R))
                  ((put-b B2) . (put-b B2 R)) ((put-b nil) . (back B2 L))
                  ((back a) . (back a L)) ((back b) . (back b L)) ((back A2) . (back A2 L))
                  ((back B2) . (back B2 L)) ((back A1) . (pick a R)) ((back B1) . (pick b R))
                  ((home a) . (unmark a R)) ((home b) . (unmark b R)) ((home nil) . (unmark nil R))
                  ((unmark A2) . (unmark a R)) ((unmark B2) . (unmark b R)) ((unmark nil) . (accept nil R))))

; Marks the whole word, then unmarks it from the right, putting a copy of each letter in front.
(gen-tm
 :name from-the-right
 :states (mark pick put-a put-b front marked accept reject)
 :alphabet (a b)
 :tape-alphabet (a b X Y nil)
 :start-state mark
 :accept-state accept
 :reject-state reject
 :transition-fun (((mark a) . (mark X R)) ((mark b) . (mark Y R)) ((mark nil) . (pick nil L))
                  ((pick X) . (put-a a L)) ((pick Y) . (put-b b L)) ((pick nil) . (accept nil R))
                  ((put-a a) . (put-a a L)) ((put-a b) . (put-a b L)) ((put-a X) . (put-a X L))
                  ((put-a Y) . (put-a Y L)) ((put-a nil) . (front a R))
                  ((put-b a) . (put-b a L)) ((put-b b) . (put-b b L)) ((put-b X) . (put-b X L))
                  ((put-b Y) . (put-b Y L)) ((put-b nil) . (front b R))
                  ((front a) . (front a R)) ((front b) . (front b R)) ((front X) . (marked X R))
                  ((front Y) . (marked Y R)) ((front nil) . (accept nil R))
                  ((marked X) . (marked X R)) ((marked Y) . (marked Y R)) ((marked a) . (pick a L))
                  ((marked b) . (pick b L))))

; Builds w$w, then shifts the first copy right over the separator.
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
