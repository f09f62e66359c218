; Decides the words a^n where n is a power of two: 1, 2, 4, 8 and so on.
(gen-tm
 :name reference
 :states (start one even odd home accept reject)
 :alphabet (a)
 :tape-alphabet (a X nil)
 :start-state start
 :accept-state accept
 :reject-state reject
 :transition-fun (((start a) . (one nil R))
                  ((one X) . (one X R)) ((one nil) . (accept nil R)) ((one a) . (even X R))
                  ((even X) . (even X R)) ((even a) . (odd a R)) ((even nil) . (home nil L))
                  ((odd X) . (odd X R)) ((odd a) . (even X R))
                  ((home a) . (home a L)) ((home X) . (home X L)) ((home nil) . (one nil R))))

; Counts the length in binary to the left of the word, then checks for a 1 followed by 0s.
(gen-tm
 :name binary-counter
 :states (next add zeros top accept reject)
 :alphabet (a)
 :tape-alphabet (a 0 1 X nil)
 :start-state next
 :accept-state accept
 :reject-state reject
 :transition-fun (((next 0) . (next 0 R)) ((next 1) . (next 1 R)) ((next X) . (next X R)) ((next a) . (add X L))
                  ((next nil) . (zeros nil L))
                  ((add X) . (add X L)) ((add 1) . (add 0 L)) ((add 0) . (next 1 R)) ((add nil) . (next 1 R))
                  ((zeros X) . (zeros X L)) ((zeros 0) . (zeros 0 L)) ((zeros 1) . (top 1 L))
                  ((top nil) . (accept nil R))))

; Doubles a marked prefix until it covers the word exactly or overruns it.
(gen-tm
 :name by-doubling
 :states (start test pick grow reset accept reject)
 :alphabet (a)
 :tape-alphabet (a X Y nil)
 :start-state start
 :accept-state accept
 :reject-state reject
 :transition-fun (((start a) . (test X R))
                  ((test nil) . (accept nil R)) ((test a) . (pick a L))
                  ((pick Y) . (pick Y L)) ((pick X) . (grow Y R)) ((pick nil) . (reset nil R))
                  ((grow Y) . (grow Y R)) ((grow a) . (pick Y L))
                  ((reset Y) . (reset X R)) ((reset a) . (pick a L)) ((reset nil) . (accept nil R))))
