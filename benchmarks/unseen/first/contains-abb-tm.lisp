; Decides the words that contain abb.
(gen-tm
 :name reference
 :states (q0 q1 q2 accept reject)
 :alphabet (a b)
 :tape-alphabet (a b nil)
 :start-state q0
 :accept-state accept
 :reject-state reject
 :transition-fun (((q0 b) . (q0 b R)) ((q0 a) . (q1 a R)) ((q1 a) . (q1 a R)) ((q1 b) . (q2 b R)) ((q2 a) . (q1 a R))
                  ((q2 b) . (accept b R))))

; Tries a match at every a, crossing it out and going back to it after a failure.
(gen-tm
 :name try-and-back-up
 :states (scan second third back accept reject)
 :alphabet (a b)
 :tape-alphabet (a b X nil)
 :start-state scan
 :accept-state accept
 :reject-state reject
 :transition-fun (((scan b) . (scan b R)) ((scan a) . (second X R)) ((second b) . (third b R))
                  ((second a) . (back a L)) ((third b) . (accept b R)) ((third a) . (back a L))
                  ((back b) . (back b L)) ((back X) . (scan X R))))

; Skips the leading b, after which any bb must follow an a.
(gen-tm
 :name look-behind-bb
 :states (lead seen-a peek finish accept reject)
 :alphabet (a b)
 :tape-alphabet (a b nil)
 :start-state lead
 :accept-state accept
 :reject-state reject
 :transition-fun (((lead b) . (lead b R)) ((lead a) . (seen-a a R)) ((seen-a a) . (seen-a a R))
                  ((seen-a b) . (peek b R)) ((peek a) . (seen-a a R)) ((peek b) . (finish b R))
                  ((finish a) . (finish a R)) ((finish b) . (finish b R)) ((finish nil) . (accept nil L))))
