; Appends the bit that makes the number of 1s even: 1011 gives 10111, and the empty word gives 0.
(gen-tm
 :name reference
 :states (even odd accept reject)
 :alphabet (0 1)
 :tape-alphabet (0 1 nil)
 :start-state even
 :accept-state accept
 :reject-state reject
 :transition-fun (((even 0) . (even 0 R)) ((even 1) . (odd 1 R)) ((even nil) . (accept 0 R))
                  ((odd 0) . (odd 0 R)) ((odd 1) . (even 1 R)) ((odd nil) . (accept 1 R))))

; Appends a 0 at once, then flips it for each 1 of the input.
(gen-tm
 :name toggle-on-tape
 :states (end find flip out accept reject)
 :alphabet (0 1)
 :tape-alphabet (0 1 e x o nil)
 :start-state end
 :accept-state accept
 :reject-state reject
 :transition-fun (((end 0) . (end 0 R)) ((end 1) . (end 1 R)) ((end nil) . (find e L))
                  ((find 0) . (find 0 L)) ((find x) . (find x L)) ((find 1) . (flip x R)) ((find nil) . (out nil R))
                  ((flip 0) . (flip 0 R)) ((flip x) . (flip x R)) ((flip e) . (find o L)) ((flip o) . (find e L))
                  ((out 0) . (out 0 R)) ((out x) . (out 1 R)) ((out e) . (accept 0 R)) ((out o) . (accept 1 R))))

; Appends a 0, counts the 1s on the way back, and corrects the last bit if their number is odd.
(gen-tm
 :name count-leftwards
 :states (end even odd keep change set accept reject)
 :alphabet (0 1)
 :tape-alphabet (0 1 nil)
 :start-state end
 :accept-state accept
 :reject-state reject
 :transition-fun (((end 0) . (end 0 R)) ((end 1) . (end 1 R)) ((end nil) . (even 0 L))
                  ((even 0) . (even 0 L)) ((even 1) . (odd 1 L)) ((even nil) . (keep nil R))
                  ((odd 0) . (odd 0 L)) ((odd 1) . (even 1 L)) ((odd nil) . (change nil R))
                  ((keep 0) . (keep 0 R)) ((keep 1) . (keep 1 R)) ((keep nil) . (accept nil R))
                  ((change 0) . (change 0 R)) ((change 1) . (change 1 R)) ((change nil) . (set nil L))
                  ((set 0) . (accept 1 R))))
