; Deletes every b and closes the gaps: abcbba gives aca.
(gen-tm
 :name reference
 :states (scan home lift hold-a hold-c accept reject)
 :alphabet (a b c)
 :tape-alphabet (a b c X nil)
 :start-state scan
 :accept-state accept
 :reject-state reject
 :transition-fun (((scan a) . (scan a R)) ((scan c) . (scan c R)) ((scan b) . (home X L))
                  ((scan nil) . (accept nil R)) ((home a) . (home a L)) ((home c) . (home c L))
                  ((home nil) . (lift nil R)) ((lift a) . (hold-a nil R)) ((lift c) . (hold-c nil R))
                  ((lift X) . (scan nil R)) ((hold-a a) . (hold-a a R)) ((hold-a c) . (hold-c a R))
                  ((hold-a X) . (scan a R)) ((hold-c c) . (hold-c c R)) ((hold-c a) . (hold-a c R))
                  ((hold-c X) . (scan c R))))

; Erases the input from the left, and copies each a and c after a separator.
(gen-tm
 :name copy-the-others
 :states (end home take put-a put-c finish accept reject)
 :alphabet (a b c)
 :tape-alphabet (a b c $ nil)
 :start-state end
 :accept-state accept
 :reject-state reject
 :transition-fun (((end a) . (end a R)) ((end b) . (end b R)) ((end c) . (end c R)) ((end nil) . (home $ L))
                  ((home a) . (home a L)) ((home b) . (home b L)) ((home c) . (home c L)) ((home $) . (home $ L))
                  ((home nil) . (take nil R)) ((take b) . (take nil R)) ((take a) . (put-a nil R))
                  ((take c) . (put-c nil R)) ((take $) . (finish nil R)) ((put-a a) . (put-a a R))
                  ((put-a b) . (put-a b R)) ((put-a c) . (put-a c R)) ((put-a $) . (put-a $ R))
                  ((put-a nil) . (home a L)) ((put-c a) . (put-c a R)) ((put-c b) . (put-c b R))
                  ((put-c c) . (put-c c R)) ((put-c $) . (put-c $ R)) ((put-c nil) . (home c L))
                  ((finish a) . (finish a R)) ((finish c) . (finish c R)) ((finish nil) . (accept nil R))))

; At each b, shifts the rest of the word one cell to the left.
(gen-tm
 :name shift-the-rest-left
 :states (scan end lift hold-a hold-b hold-c resume accept reject)
 :alphabet (a b c)
 :tape-alphabet (a b c X nil)
 :start-state scan
 :accept-state accept
 :reject-state reject
 :transition-fun (((scan a) . (scan a R)) ((scan c) . (scan c R)) ((scan b) . (end X R))
                  ((scan nil) . (accept nil R)) ((end a) . (end a R)) ((end b) . (end b R)) ((end c) . (end c R))
                  ((end nil) . (lift nil L)) ((lift a) . (hold-a nil L)) ((lift b) . (hold-b nil L))
                  ((lift c) . (hold-c nil L)) ((lift X) . (accept nil R)) ((hold-a a) . (hold-a a L))
                  ((hold-a b) . (hold-b a L)) ((hold-a c) . (hold-c a L)) ((hold-a X) . (resume a L))
                  ((hold-b a) . (hold-a b L)) ((hold-b b) . (hold-b b L)) ((hold-b c) . (hold-c b L))
                  ((hold-b X) . (resume b L)) ((hold-c a) . (hold-a c L)) ((hold-c b) . (hold-b c L))
                  ((hold-c c) . (hold-c c L)) ((hold-c X) . (resume c L)) ((resume a) . (scan a R))
                  ((resume c) . (scan c R)) ((resume nil) . (scan nil R))))
