; Replaces every occurrence of ab by the single letter c, closing the gaps: aabbab gives acbc.
(gen-tm
 :name reference
 :states (scan seen cut end lift has-a has-b has-c accept reject)
 :alphabet (a b c)
 :tape-alphabet (a b c x nil)
 :start-state scan
 :accept-state accept
 :reject-state reject
 :transition-fun (((scan b) . (scan b R)) ((scan c) . (scan c R)) ((scan a) . (seen a R))
                  ((scan nil) . (accept nil R))
                  ((seen a) . (seen a R)) ((seen c) . (scan c R)) ((seen nil) . (accept nil R))
                  ((seen b) . (cut c L))
                  ((cut a) . (end x R))
                  ((end a) . (end a R)) ((end b) . (end b R)) ((end c) . (end c R)) ((end nil) . (lift nil L))
                  ((lift a) . (has-a nil L)) ((lift b) . (has-b nil L)) ((lift c) . (has-c nil L))
                  ((has-a a) . (has-a a L)) ((has-a b) . (has-b a L)) ((has-a c) . (has-c a L))
                  ((has-b a) . (has-a b L)) ((has-b b) . (has-b b L)) ((has-b c) . (has-c b L))
                  ((has-c a) . (has-a c L)) ((has-c b) . (has-b c L)) ((has-c c) . (has-c c L))
                  ((has-c x) . (scan c R))))

; Rewrites each ab as c and a hole, then moves letters left over the holes one swap at a time.
(gen-tm
 :name mark-then-compact
 :states (scan seen fix hole peek put-a put-b put-c skip trim out accept reject)
 :alphabet (a b c)
 :tape-alphabet (a b c x nil)
 :start-state scan
 :accept-state accept
 :reject-state reject
 :transition-fun (((scan b) . (scan b R)) ((scan c) . (scan c R)) ((scan a) . (seen a R)) ((scan x) . (scan x R))
                  ((scan nil) . (hole nil L))
                  ((seen a) . (seen a R)) ((seen c) . (scan c R)) ((seen b) . (fix x L)) ((seen nil) . (hole nil L))
                  ((fix a) . (scan c R))
                  ((hole a) . (hole a L)) ((hole b) . (hole b L)) ((hole c) . (hole c L)) ((hole x) . (peek x R))
                  ((hole nil) . (out nil R))
                  ((peek a) . (put-a x L)) ((peek b) . (put-b x L)) ((peek c) . (put-c x L))
                  ((peek nil) . (trim nil L))
                  ((put-a x) . (skip a R))
                  ((put-b x) . (skip b R))
                  ((put-c x) . (skip c R))
                  ((skip x) . (peek x R))
                  ((trim x) . (hole nil L))
                  ((out a) . (out a R)) ((out b) . (out b R)) ((out c) . (out c R)) ((out nil) . (accept nil R))))

; Erases the input from the left, looking one letter ahead, and writes the result after a separator.
(gen-tm
 :name copy-out
 :states (end home take peek put-a put-b put-c out accept reject)
 :alphabet (a b c)
 :tape-alphabet (a b c $ nil)
 :start-state end
 :accept-state accept
 :reject-state reject
 :transition-fun (((end a) . (end a R)) ((end b) . (end b R)) ((end c) . (end c R)) ((end nil) . (home $ L))
                  ((home a) . (home a L)) ((home b) . (home b L)) ((home c) . (home c L)) ((home $) . (home $ L))
                  ((home nil) . (take nil R))
                  ((take a) . (peek nil R)) ((take b) . (put-b nil R)) ((take c) . (put-c nil R))
                  ((take $) . (out nil R))
                  ((peek b) . (put-c nil R)) ((peek a) . (put-a a R)) ((peek c) . (put-a c R))
                  ((peek $) . (put-a $ R))
                  ((put-a a) . (put-a a R)) ((put-a b) . (put-a b R)) ((put-a c) . (put-a c R))
                  ((put-a $) . (put-a $ R)) ((put-a nil) . (home a L))
                  ((put-b a) . (put-b a R)) ((put-b b) . (put-b b R)) ((put-b c) . (put-b c R))
                  ((put-b $) . (put-b $ R)) ((put-b nil) . (home b L))
                  ((put-c a) . (put-c a R)) ((put-c b) . (put-c b R)) ((put-c c) . (put-c c R))
                  ((put-c $) . (put-c $ R)) ((put-c nil) . (home c L))
                  ((out a) . (out a R)) ((out b) . (out b R)) ((out c) . (out c R)) ((out nil) . (accept nil R))))
