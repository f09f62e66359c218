; Decides a^n b^n: erases an a at the left end and a b at the right end, until nothing is left.
(gen-tm
 :states (first right last left accept reject)
 :alphabet (a b)
 :tape-alphabet (a b nil)
 :start-state first
 :accept-state accept
 :reject-state reject
 :transition-fun (((first a) . (right nil R)) ((first b) . (reject b R)) ((first nil) . (accept nil R))
                  ((right a) . (right a R)) ((right b) . (right b R)) ((right nil) . (last nil L))
                  ((last b) . (left nil L)) ((last a) . (reject a R)) ((last nil) . (reject nil R))
                  ((left a) . (left a L)) ((left b) . (left b L)) ((left nil) . (first nil R))))
