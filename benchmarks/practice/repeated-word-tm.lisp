; Decides the words ww over a and b.
(gen-tm
 :name reference
 :states (left end last back home take find-a find-b accept reject)
 :alphabet (a b)
 :tape-alphabet (a b x y p q z nil)
 :start-state left
 :accept-state accept
 :reject-state reject
 :transition-fun (((left a) . (end p R)) ((left b) . (end q R)) ((left x) . (home x L))
                  ((left y) . (home y L)) ((left nil) . (accept nil R))
                  ((end a) . (end a R)) ((end b) . (end b R)) ((end x) . (last x L))
                  ((end y) . (last y L)) ((end nil) . (last nil L))
                  ((last a) . (back x L)) ((last b) . (back y L))
                  ((back a) . (back a L)) ((back b) . (back b L)) ((back p) . (left p R))
                  ((back q) . (left q R))
                  ((home p) . (home p L)) ((home q) . (home q L)) ((home z) . (home z L))
                  ((home nil) . (take nil R))
                  ((take p) . (find-a nil R)) ((take q) . (find-b nil R)) ((take z) . (accept z R))
                  ((find-a p) . (find-a p R)) ((find-a q) . (find-a q R)) ((find-a z) . (find-a z R))
                  ((find-a x) . (home z L))
                  ((find-b p) . (find-b p R)) ((find-b q) . (find-b q R)) ((find-b z) . (find-b z R))
                  ((find-b y) . (home z L))))

; Walks a separator in from the right end to the middle, then compares the halves from their ends.
(gen-tm
 :name walk-a-separator
 :states (start home mark go pick put-a put-b over end take seek-a seek-b accept reject)
 :alphabet (a b)
 :tape-alphabet (a b p q $ z nil)
 :start-state start
 :accept-state accept
 :reject-state reject
 :transition-fun (((start a) . (start a R)) ((start b) . (start b R)) ((start nil) . (home $ L))
                  ((home a) . (home a L)) ((home b) . (home b L)) ((home p) . (mark p R))
                  ((home q) . (mark q R)) ((home nil) . (mark nil R))
                  ((mark a) . (go p R)) ((mark b) . (go q R)) ((mark $) . (end $ R))
                  ((go a) . (go a R)) ((go b) . (go b R)) ((go $) . (pick $ L))
                  ((pick a) . (put-a $ R)) ((pick b) . (put-b $ R))
                  ((put-a $) . (over a L))
                  ((put-b $) . (over b L))
                  ((over $) . (home $ L))
                  ((end a) . (end a R)) ((end b) . (end b R)) ((end z) . (end z R))
                  ((end $) . (end $ R)) ((end nil) . (take nil L))
                  ((take a) . (seek-a nil L)) ((take b) . (seek-b nil L)) ((take $) . (accept $ R))
                  ((seek-a a) . (seek-a a L)) ((seek-a b) . (seek-a b L)) ((seek-a $) . (seek-a $ L))
                  ((seek-a z) . (seek-a z L)) ((seek-a p) . (end z R))
                  ((seek-b a) . (seek-b a L)) ((seek-b b) . (seek-b b L)) ((seek-b $) . (seek-b $ L))
                  ((seek-b z) . (seek-b z L)) ((seek-b q) . (end z R))))

; Tries each prefix in turn as w, and undoes its marks after a failed comparison.
(gen-tm
 :name try-every-cut
 :states (start home take find-a find-b rest undo grow accept reject)
 :alphabet (a b)
 :tape-alphabet (a b p q x y u v nil)
 :start-state start
 :accept-state accept
 :reject-state reject
 :transition-fun (((start nil) . (accept nil R)) ((start a) . (home p L)) ((start b) . (home q L))
                  ((home p) . (home p L)) ((home q) . (home q L)) ((home a) . (home a L))
                  ((home b) . (home b L)) ((home x) . (home x L)) ((home y) . (home y L))
                  ((home u) . (take u R)) ((home v) . (take v R)) ((home nil) . (take nil R))
                  ((take p) . (find-a u R)) ((take q) . (find-b v R)) ((take x) . (rest x R))
                  ((take y) . (rest y R))
                  ((find-a p) . (find-a p R)) ((find-a q) . (find-a q R)) ((find-a x) . (find-a x R))
                  ((find-a y) . (find-a y R)) ((find-a a) . (home x L)) ((find-a b) . (undo b L))
                  ((find-a nil) . (undo nil L))
                  ((find-b p) . (find-b p R)) ((find-b q) . (find-b q R)) ((find-b x) . (find-b x R))
                  ((find-b y) . (find-b y R)) ((find-b b) . (home y L)) ((find-b a) . (undo a L))
                  ((find-b nil) . (undo nil L))
                  ((rest x) . (rest x R)) ((rest y) . (rest y R)) ((rest nil) . (accept nil R))
                  ((rest a) . (undo a L)) ((rest b) . (undo b L))
                  ((undo x) . (undo a L)) ((undo y) . (undo b L)) ((undo u) . (undo p L))
                  ((undo v) . (undo q L)) ((undo p) . (undo p L)) ((undo q) . (undo q L))
                  ((undo nil) . (grow nil R))
                  ((grow p) . (grow p R)) ((grow q) . (grow q R)) ((grow a) . (home p L))
                  ((grow b) . (home q L))))
