; Turns w into w followed by its reversal: aab gives aabbaa.
(gen-tm
 :name reference
 :states (end pick put-a put-b out accept reject)
 :alphabet (a b)
 :tape-alphabet (a b x y nil)
 :start-state end
 :accept-state accept
 :reject-state reject
 :transition-fun (((end a) . (end a R)) ((end b) . (end b R)) ((end nil) . (pick nil L))
                  ((pick x) . (pick x L)) ((pick y) . (pick y L)) ((pick a) . (put-a x R)) ((pick b) . (put-b y R))
                  ((pick nil) . (out nil R))
                  ((put-a x) . (put-a x R)) ((put-a y) . (put-a y R)) ((put-a nil) . (pick x L))
                  ((put-b x) . (put-b x R)) ((put-b y) . (put-b y R)) ((put-b nil) . (pick y L))
                  ((out x) . (out a R)) ((out y) . (out b R)) ((out nil) . (accept nil R))))

; Reads w from the left and pushes each letter onto the front of the second half, shifting it.
(gen-tm
 :name insert-in-the-middle
 :states (pick go-a go-b back home out accept reject)
 :alphabet (a b)
 :tape-alphabet (a b p q x y nil)
 :start-state pick
 :accept-state accept
 :reject-state reject
 :transition-fun (((pick a) . (go-a p R)) ((pick b) . (go-b q R)) ((pick x) . (home x L)) ((pick y) . (home y L))
                  ((pick nil) . (home nil L))
                  ((go-a a) . (go-a a R)) ((go-a b) . (go-a b R)) ((go-a x) . (go-a x R)) ((go-a y) . (go-b x R))
                  ((go-a nil) . (back x L))
                  ((go-b a) . (go-b a R)) ((go-b b) . (go-b b R)) ((go-b x) . (go-a y R)) ((go-b y) . (go-b y R))
                  ((go-b nil) . (back y L))
                  ((back a) . (back a L)) ((back b) . (back b L)) ((back x) . (back x L)) ((back y) . (back y L))
                  ((back p) . (pick p R)) ((back q) . (pick q R))
                  ((home p) . (home p L)) ((home q) . (home q L)) ((home nil) . (out nil R))
                  ((out p) . (out a R)) ((out x) . (out a R)) ((out q) . (out b R)) ((out y) . (out b R))
                  ((out nil) . (accept nil R))))

; Appends a free cell for each letter, then fills these cells from the far end while reading w.
(gen-tm
 :name reserve-then-fill
 :states (count grow back home pick go-a put-a go-b put-b accept reject)
 :alphabet (a b)
 :tape-alphabet (a b x y $ nil)
 :start-state count
 :accept-state accept
 :reject-state reject
 :transition-fun (((count a) . (grow x R)) ((count b) . (grow y R)) ((count $) . (home $ L))
                  ((count nil) . (home nil L))
                  ((grow a) . (grow a R)) ((grow b) . (grow b R)) ((grow $) . (grow $ R)) ((grow nil) . (back $ L))
                  ((back a) . (back a L)) ((back b) . (back b L)) ((back $) . (back $ L)) ((back x) . (count x R))
                  ((back y) . (count y R))
                  ((home a) . (home a L)) ((home b) . (home b L)) ((home x) . (home x L)) ((home y) . (home y L))
                  ((home $) . (home $ L)) ((home nil) . (pick nil R))
                  ((pick a) . (pick a R)) ((pick b) . (pick b R)) ((pick x) . (go-a a R)) ((pick y) . (go-b b R))
                  ((pick nil) . (accept nil R))
                  ((go-a x) . (go-a x R)) ((go-a y) . (go-a y R)) ((go-a $) . (go-a $ R)) ((go-a a) . (put-a a L))
                  ((go-a b) . (put-a b L)) ((go-a nil) . (put-a nil L))
                  ((put-a $) . (home a L))
                  ((go-b x) . (go-b x R)) ((go-b y) . (go-b y R)) ((go-b $) . (go-b $ R)) ((go-b a) . (put-b a L))
                  ((go-b b) . (put-b b L)) ((go-b nil) . (put-b nil L))
                  ((put-b $) . (home b L))))
