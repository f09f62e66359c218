; Accepts a^n b^2n for n >= 0.
(gen-tm
 :name reference
 :states (pick first-b second-b back verify accept reject)
 :alphabet (a b)
 :tape-alphabet (a b x y nil)
 :start-state pick
 :accept-state accept
 :reject-state reject
 :transition-fun (((pick a) . (first-b x R)) ((pick y) . (verify y R)) ((pick nil) . (accept nil R))
                  ((first-b a) . (first-b a R)) ((first-b y) . (first-b y R)) ((first-b b) . (second-b y R))
                  ((second-b b) . (back y L))
                  ((back a) . (back a L)) ((back y) . (back y L)) ((back x) . (pick x R))
                  ((verify y) . (verify y R)) ((verify nil) . (accept nil R))))

; Erases one a from the left end and two b's from the right end until nothing is left.
(gen-tm
 :name erase-the-ends
 :states (take end one two home accept reject)
 :alphabet (a b)
 :tape-alphabet (a b nil)
 :start-state take
 :accept-state accept
 :reject-state reject
 :transition-fun (((take a) . (end nil R)) ((take nil) . (accept nil R))
                  ((end a) . (end a R)) ((end b) . (end b R)) ((end nil) . (one nil L))
                  ((one b) . (two nil L))
                  ((two b) . (home nil L))
                  ((home a) . (home a L)) ((home b) . (home b L)) ((home nil) . (take nil R))))

; Checks the form while crossing out every second b, then pairs the b's that are left with the a's.
(gen-tm
 :name halve-then-match
 :states (as odd even find-b find-a end accept reject)
 :alphabet (a b)
 :tape-alphabet (a b x nil)
 :start-state as
 :accept-state accept
 :reject-state reject
 :transition-fun (((as a) . (as a R)) ((as b) . (odd b R)) ((as nil) . (find-b nil L))
                  ((odd b) . (even x R))
                  ((even b) . (odd b R)) ((even nil) . (find-b nil L))
                  ((find-b x) . (find-b x L)) ((find-b b) . (find-a x L)) ((find-b nil) . (accept nil R))
                  ((find-a b) . (find-a b L)) ((find-a x) . (find-a x L)) ((find-a a) . (end x R))
                  ((end b) . (end b R)) ((end x) . (end x R)) ((end nil) . (find-b nil L))))
