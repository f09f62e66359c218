; Decides the words a^n b^n, the empty word included.
(gen-tm
 :name reference
 :states (next find back check accept reject)
 :alphabet (a b)
 :tape-alphabet (a b X Y nil)
 :start-state next
 :accept-state accept
 :reject-state reject
 :transition-fun (((next a) . (find X R)) ((next Y) . (check Y R)) ((next nil) . (accept nil R))
                  ((find a) . (find a R)) ((find Y) . (find Y R)) ((find b) . (back Y L)) ((back a) . (back a L))
                  ((back Y) . (back Y L)) ((back X) . (next X R)) ((check Y) . (check Y R))
                  ((check nil) . (accept nil R))))

; Erases an a at the left end and a b at the right end until nothing is left.
(gen-tm
 :name erase-both-ends
 :states (first right last left accept reject)
 :alphabet (a b)
 :tape-alphabet (a b nil)
 :start-state first
 :accept-state accept
 :reject-state reject
 :transition-fun (((first a) . (right nil R)) ((first nil) . (accept nil R)) ((right a) . (right a R))
                  ((right b) . (right b R)) ((right nil) . (last nil L)) ((last b) . (left nil L))
                  ((left a) . (left a L)) ((left b) . (left b L)) ((left nil) . (first nil R))))

; Walks to the first b and crosses out pairs from there outwards.
(gen-tm
 :name from-the-middle
 :states (start as left right check accept reject)
 :alphabet (a b)
 :tape-alphabet (a b X nil)
 :start-state start
 :accept-state accept
 :reject-state reject
 :transition-fun (((start nil) . (accept nil R)) ((start a) . (as a R)) ((as a) . (as a R)) ((as b) . (left X L))
                  ((left X) . (left X L)) ((left a) . (right X R)) ((right X) . (right X R)) ((right b) . (left X L))
                  ((right nil) . (check nil L)) ((check X) . (check X L)) ((check nil) . (accept nil R))))
