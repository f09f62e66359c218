; Computes 3n + 1 in unary: 11 gives 1111111.
(gen-tm
 :name reference
 :states (mark find add1 add2 out accept reject)
 :alphabet (1)
 :tape-alphabet (1 x nil)
 :start-state mark
 :accept-state accept
 :reject-state reject
 :transition-fun (((mark 1) . (mark x R)) ((mark nil) . (find 1 L))
                  ((find 1) . (find 1 L)) ((find x) . (add1 1 R)) ((find nil) . (out nil R))
                  ((add1 1) . (add1 1 R)) ((add1 nil) . (add2 1 R))
                  ((add2 nil) . (find 1 L))
                  ((out 1) . (out 1 R)) ((out nil) . (accept nil R))))

; Erases the input a 1 at a time, writes three 1s after a gap for each, and adds a last 1.
(gen-tm
 :name write-after-a-gap
 :states (take over put1 put2 put3 back home last accept reject)
 :alphabet (1)
 :tape-alphabet (1 nil)
 :start-state take
 :accept-state accept
 :reject-state reject
 :transition-fun (((take 1) . (over nil R)) ((take nil) . (last nil R))
                  ((over 1) . (over 1 R)) ((over nil) . (put1 nil R))
                  ((put1 1) . (put1 1 R)) ((put1 nil) . (put2 1 R))
                  ((put2 nil) . (put3 1 R))
                  ((put3 nil) . (back 1 L))
                  ((back 1) . (back 1 L)) ((back nil) . (home nil L))
                  ((home 1) . (home 1 L)) ((home nil) . (take nil R))
                  ((last 1) . (last 1 R)) ((last nil) . (accept 1 R))))

; Adds a mark at each end of the tape for each 1, then turns all marks into 1s and appends one more.
(gen-tm
 :name grow-both-ends
 :states (find right left home out accept reject)
 :alphabet (1)
 :tape-alphabet (1 x nil)
 :start-state find
 :accept-state accept
 :reject-state reject
 :transition-fun (((find x) . (find x R)) ((find 1) . (right x R)) ((find nil) . (home 1 L))
                  ((right 1) . (right 1 R)) ((right x) . (right x R)) ((right nil) . (left x L))
                  ((left 1) . (left 1 L)) ((left x) . (left x L)) ((left nil) . (find x R))
                  ((home x) . (home 1 L)) ((home nil) . (out nil R))
                  ((out 1) . (out 1 R)) ((out nil) . (accept nil R))))
