; Accepts the words a^n in which n is a power of three: 1, 3, 9, 27, ...
(gen-tm
 :name reference
 :states (first single two zero one home accept reject)
 :alphabet (a)
 :tape-alphabet (a x nil)
 :start-state first
 :accept-state accept
 :reject-state reject
 :transition-fun (((first a) . (single a R))
                  ((single x) . (single x R)) ((single nil) . (accept nil R)) ((single a) . (two x R))
                  ((two x) . (two x R)) ((two a) . (zero x R))
                  ((zero x) . (zero x R)) ((zero a) . (one a R)) ((zero nil) . (home nil L))
                  ((one x) . (one x R)) ((one a) . (two x R))
                  ((home a) . (home a L)) ((home x) . (home x L)) ((home nil) . (first nil R))))

; Counts the letters in base three to the left of the input, then checks for a 1 followed by 0s.
(gen-tm
 :name ternary-counter
 :states (next add check top accept reject)
 :alphabet (a)
 :tape-alphabet (a 0 1 2 x nil)
 :start-state next
 :accept-state accept
 :reject-state reject
 :transition-fun (((next 0) . (next 0 R)) ((next 1) . (next 1 R)) ((next 2) . (next 2 R)) ((next x) . (next x R))
                  ((next a) . (add x L)) ((next nil) . (check nil L))
                  ((add x) . (add x L)) ((add 2) . (add 0 L)) ((add 1) . (next 2 R)) ((add 0) . (next 1 R))
                  ((add nil) . (next 1 R))
                  ((check x) . (check x L)) ((check 0) . (check 0 L)) ((check 1) . (top 1 L))
                  ((top nil) . (accept nil R))))

; Marks one letter, then keeps tripling the marked prefix until it fits exactly or overshoots.
(gen-tm
 :name triple-the-prefix
 :states (start test pick add1 add2 reset accept reject)
 :alphabet (a)
 :tape-alphabet (a x y z nil)
 :start-state start
 :accept-state accept
 :reject-state reject
 :transition-fun (((start a) . (test x R))
                  ((test nil) . (accept nil R)) ((test a) . (pick a L))
                  ((pick y) . (pick y L)) ((pick z) . (pick z L)) ((pick x) . (add1 y R))
                  ((pick nil) . (reset nil R))
                  ((add1 y) . (add1 y R)) ((add1 z) . (add1 z R)) ((add1 a) . (add2 z R))
                  ((add2 a) . (pick z L))
                  ((reset y) . (reset x R)) ((reset z) . (reset x R)) ((reset a) . (pick a L))
                  ((reset nil) . (accept nil R))))
