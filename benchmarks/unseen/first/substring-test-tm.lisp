; Decides the words x$y, with x and y over a and b, in which x is a substring of y.
(gen-tm
 :name reference
 :states (shape shape2 home pick carry-a match-a carry-b match-b undo drop drop2 accept reject)
 :alphabet (a b $)
 :tape-alphabet (a b $ P Q X nil)
 :start-state shape
 :accept-state accept
 :reject-state reject
 :transition-fun (((shape a) . (shape a R)) ((shape b) . (shape b R)) ((shape $) . (shape2 $ R))
                  ((shape2 a) . (shape2 a R)) ((shape2 b) . (shape2 b R)) ((shape2 nil) . (home nil L))
                  ((home a) . (home a L)) ((home b) . (home b L)) ((home P) . (home P L)) ((home Q) . (home Q L))
                  ((home $) . (home $ L)) ((home X) . (home X L)) ((home nil) . (pick nil R)) ((pick P) . (pick P R))
                  ((pick Q) . (pick Q R)) ((pick a) . (carry-a P R)) ((pick b) . (carry-b Q R))
                  ((pick $) . (accept $ R)) ((carry-a a) . (carry-a a R)) ((carry-a b) . (carry-a b R))
                  ((carry-a $) . (match-a $ R)) ((match-a X) . (match-a X R)) ((match-a P) . (match-a P R))
                  ((match-a Q) . (match-a Q R)) ((match-a a) . (home P L)) ((match-a b) . (undo b L))
                  ((carry-b a) . (carry-b a R)) ((carry-b b) . (carry-b b R)) ((carry-b $) . (match-b $ R))
                  ((match-b X) . (match-b X R)) ((match-b P) . (match-b P R)) ((match-b Q) . (match-b Q R))
                  ((match-b b) . (home Q L)) ((match-b a) . (undo a L)) ((undo P) . (undo a L))
                  ((undo Q) . (undo b L)) ((undo a) . (undo a L)) ((undo b) . (undo b L)) ((undo X) . (undo X L))
                  ((undo $) . (undo $ L)) ((undo nil) . (drop nil R)) ((drop a) . (drop a R)) ((drop b) . (drop b R))
                  ((drop $) . (drop2 $ R)) ((drop2 X) . (drop2 X R)) ((drop2 a) . (home X L))
                  ((drop2 b) . (home X L))))

; Tests whether x is a suffix of y, and erases the last letter of y when it is not.
(gen-tm
 :name shorten-from-the-right
 :states (shape shape2 to-x pick carry-a end-a match-a carry-b end-b match-b fail chop undo accept reject)
 :alphabet (a b $)
 :tape-alphabet (a b $ P Q nil)
 :start-state shape
 :accept-state accept
 :reject-state reject
 :transition-fun (((shape a) . (shape a R)) ((shape b) . (shape b R)) ((shape $) . (shape2 $ R))
                  ((shape2 a) . (shape2 a R)) ((shape2 b) . (shape2 b R)) ((shape2 nil) . (to-x nil L))
                  ((to-x a) . (to-x a L)) ((to-x b) . (to-x b L)) ((to-x P) . (to-x P L)) ((to-x Q) . (to-x Q L))
                  ((to-x $) . (pick $ L)) ((pick P) . (pick P L)) ((pick Q) . (pick Q L)) ((pick a) . (carry-a P R))
                  ((pick b) . (carry-b Q R)) ((pick nil) . (accept nil R)) ((carry-a P) . (carry-a P R))
                  ((carry-a Q) . (carry-a Q R)) ((carry-a $) . (end-a $ R)) ((end-a a) . (end-a a R))
                  ((end-a b) . (end-a b R)) ((end-a P) . (match-a P L)) ((end-a Q) . (match-a Q L))
                  ((end-a nil) . (match-a nil L)) ((match-a a) . (to-x P L)) ((match-a b) . (fail b R))
                  ((carry-b P) . (carry-b P R)) ((carry-b Q) . (carry-b Q R)) ((carry-b $) . (end-b $ R))
                  ((end-b a) . (end-b a R)) ((end-b b) . (end-b b R)) ((end-b P) . (match-b P L))
                  ((end-b Q) . (match-b Q L)) ((end-b nil) . (match-b nil L)) ((match-b b) . (to-x Q L))
                  ((match-b a) . (fail a R)) ((fail P) . (fail P R)) ((fail Q) . (fail Q R))
                  ((fail nil) . (chop nil L)) ((chop a) . (undo nil L)) ((chop b) . (undo nil L))
                  ((chop P) . (undo nil L)) ((chop Q) . (undo nil L)) ((undo P) . (undo a L)) ((undo Q) . (undo b L))
                  ((undo a) . (undo a L)) ((undo b) . (undo b L)) ((undo $) . (undo $ L))
                  ((undo nil) . (shape nil R))))

; Consumes x letter by letter, keeping a mark in y wherever a match so far ends.
(gen-tm
 :name all-matches-at-once
 :states (shape shape2 rewind first first-a all-a first-b all-b any home next go-a dead-a live-a go-b dead-b live-b
          accept reject)
 :alphabet (a b $)
 :tape-alphabet (a b $ P Q nil)
 :start-state shape
 :accept-state accept
 :reject-state reject
 :transition-fun (((shape a) . (shape a R)) ((shape b) . (shape b R)) ((shape $) . (shape2 $ R))
                  ((shape2 a) . (shape2 a R)) ((shape2 b) . (shape2 b R)) ((shape2 nil) . (rewind nil L))
                  ((rewind a) . (rewind a L)) ((rewind b) . (rewind b L)) ((rewind $) . (rewind $ L))
                  ((rewind nil) . (first nil R)) ((first $) . (accept $ R)) ((first a) . (first-a nil R))
                  ((first b) . (first-b nil R)) ((first-a a) . (first-a a R)) ((first-a b) . (first-a b R))
                  ((first-a $) . (all-a $ R)) ((all-a a) . (all-a P R)) ((all-a b) . (all-a b R))
                  ((all-a nil) . (any nil L)) ((first-b a) . (first-b a R)) ((first-b b) . (first-b b R))
                  ((first-b $) . (all-b $ R)) ((all-b b) . (all-b Q R)) ((all-b a) . (all-b a R))
                  ((all-b nil) . (any nil L)) ((any a) . (any a L)) ((any b) . (any b L)) ((any P) . (home P L))
                  ((any Q) . (home Q L)) ((home a) . (home a L)) ((home b) . (home b L)) ((home P) . (home P L))
                  ((home Q) . (home Q L)) ((home $) . (home $ L)) ((home nil) . (next nil R))
                  ((next $) . (accept $ R)) ((next a) . (go-a nil R)) ((next b) . (go-b nil R))
                  ((go-a a) . (go-a a R)) ((go-a b) . (go-a b R)) ((go-a $) . (dead-a $ R))
                  ((dead-a a) . (dead-a a R)) ((dead-a b) . (dead-a b R)) ((dead-a P) . (live-a a R))
                  ((dead-a Q) . (live-a b R)) ((dead-a nil) . (any nil L)) ((live-a a) . (dead-a P R))
                  ((live-a b) . (dead-a b R)) ((live-a P) . (live-a P R)) ((live-a Q) . (live-a b R))
                  ((live-a nil) . (any nil L)) ((go-b a) . (go-b a R)) ((go-b b) . (go-b b R))
                  ((go-b $) . (dead-b $ R)) ((dead-b a) . (dead-b a R)) ((dead-b b) . (dead-b b R))
                  ((dead-b P) . (live-b a R)) ((dead-b Q) . (live-b b R)) ((dead-b nil) . (any nil L))
                  ((live-b b) . (dead-b Q R)) ((live-b a) . (dead-b a R)) ((live-b Q) . (live-b Q R))
                  ((live-b P) . (live-b a R)) ((live-b nil) . (any nil L))))
