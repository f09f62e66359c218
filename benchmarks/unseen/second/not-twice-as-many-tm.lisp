; Accepts the words that do not contain exactly twice as many 0s as 1s.
(gen-tm
 :name reference
 :states (one back1 zero1 zero2 back2 rest accept reject)
 :alphabet (0 1)
 :tape-alphabet (0 1 x nil)
 :start-state one
 :accept-state accept
 :reject-state reject
 :transition-fun (((one 0) . (one 0 R)) ((one x) . (one x R)) ((one 1) . (back1 x L)) ((one nil) . (rest nil L))
                  ((back1 0) . (back1 0 L)) ((back1 x) . (back1 x L)) ((back1 nil) . (zero1 nil R))
                  ((zero1 1) . (zero1 1 R)) ((zero1 x) . (zero1 x R)) ((zero1 0) . (zero2 x R))
                  ((zero1 nil) . (accept nil R))
                  ((zero2 1) . (zero2 1 R)) ((zero2 x) . (zero2 x R)) ((zero2 0) . (back2 x L))
                  ((zero2 nil) . (accept nil R))
                  ((back2 0) . (back2 0 L)) ((back2 1) . (back2 1 L)) ((back2 x) . (back2 x L))
                  ((back2 nil) . (one nil R))
                  ((rest x) . (rest x L)) ((rest 0) . (accept 0 R))))

; Crosses out every second 0, accepting on an odd count, then tests whether the counts left differ.
(gen-tm
 :name halve-the-zeros
 :states (even odd home take want1 want0 accept reject)
 :alphabet (0 1)
 :tape-alphabet (0 1 x nil)
 :start-state even
 :accept-state accept
 :reject-state reject
 :transition-fun (((even 1) . (even 1 R)) ((even 0) . (odd 0 R)) ((even nil) . (home nil L))
                  ((odd 1) . (odd 1 R)) ((odd 0) . (even x R)) ((odd nil) . (accept nil R))
                  ((home 0) . (home 0 L)) ((home 1) . (home 1 L)) ((home x) . (home x L)) ((home nil) . (take nil R))
                  ((take x) . (take nil R)) ((take 0) . (want1 nil R)) ((take 1) . (want0 nil R))
                  ((want1 0) . (want1 0 R)) ((want1 x) . (want1 x R)) ((want1 1) . (home x L))
                  ((want1 nil) . (accept nil R))
                  ((want0 1) . (want0 1 R)) ((want0 x) . (want0 x R)) ((want0 0) . (home x L))
                  ((want0 nil) . (accept nil R))))

; Crosses out two 0s and a 1 in each sweep, keeping in the state what is still missing.
(gen-tm
 :name one-sweep-a-triple
 :states (all need01 need00 need0 need1 home accept reject)
 :alphabet (0 1)
 :tape-alphabet (0 1 x nil)
 :start-state all
 :accept-state accept
 :reject-state reject
 :transition-fun (((all x) . (all x R)) ((all 0) . (need01 x R)) ((all 1) . (need00 x R))
                  ((all nil) . (reject nil R))
                  ((need01 x) . (need01 x R)) ((need01 0) . (need1 x R)) ((need01 1) . (need0 x R))
                  ((need01 nil) . (accept nil R))
                  ((need00 1) . (need00 1 R)) ((need00 x) . (need00 x R)) ((need00 0) . (need0 x R))
                  ((need00 nil) . (accept nil R))
                  ((need0 1) . (need0 1 R)) ((need0 x) . (need0 x R)) ((need0 0) . (home x L))
                  ((need0 nil) . (accept nil R))
                  ((need1 0) . (need1 0 R)) ((need1 x) . (need1 x R)) ((need1 1) . (home x L))
                  ((need1 nil) . (accept nil R))
                  ((home 0) . (home 0 L)) ((home 1) . (home 1 L)) ((home x) . (home x L)) ((home nil) . (all nil R))))
