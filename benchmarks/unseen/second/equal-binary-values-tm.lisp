; Accepts x$y for binary numerals x and y of equal value; leading 0s are allowed and empty is 0.
(gen-tm
 :name reference
 :states (left right take go0 go1 cmp0 cmp1 end zeros accept reject)
 :alphabet (0 1 $)
 :tape-alphabet (0 1 $ x nil)
 :start-state left
 :accept-state accept
 :reject-state reject
 :transition-fun (((left 0) . (left 0 R)) ((left 1) . (left 1 R)) ((left $) . (right $ R))
                  ((right 0) . (right 0 R)) ((right 1) . (right 1 R)) ((right nil) . (take nil L))
                  ((take 0) . (go0 nil L)) ((take 1) . (go1 nil L)) ((take $) . (zeros $ L))
                  ((go0 0) . (go0 0 L)) ((go0 1) . (go0 1 L)) ((go0 $) . (cmp0 $ L))
                  ((go1 0) . (go1 0 L)) ((go1 1) . (go1 1 L)) ((go1 $) . (cmp1 $ L))
                  ((cmp0 x) . (cmp0 x L)) ((cmp0 0) . (end x R)) ((cmp0 nil) . (end x R))
                  ((cmp1 x) . (cmp1 x L)) ((cmp1 1) . (end x R))
                  ((end 0) . (end 0 R)) ((end 1) . (end 1 R)) ((end x) . (end x R)) ((end $) . (end $ R))
                  ((end nil) . (take nil L))
                  ((zeros x) . (zeros x L)) ((zeros 0) . (zeros 0 L)) ((zeros nil) . (accept nil R))))

; Removes the leading 0s of both numerals, then compares them as strings from the left.
(gen-tm
 :name strip-then-compare
 :states (strip over strip2 home take go0 go1 cmp0 cmp1 done accept reject)
 :alphabet (0 1 $)
 :tape-alphabet (0 1 $ x nil)
 :start-state strip
 :accept-state accept
 :reject-state reject
 :transition-fun (((strip 0) . (strip nil R)) ((strip 1) . (over 1 R)) ((strip $) . (strip2 $ R))
                  ((over 0) . (over 0 R)) ((over 1) . (over 1 R)) ((over $) . (strip2 $ R))
                  ((strip2 0) . (strip2 x R)) ((strip2 1) . (home 1 L)) ((strip2 nil) . (home nil L))
                  ((home 0) . (home 0 L)) ((home 1) . (home 1 L)) ((home x) . (home x L)) ((home $) . (home $ L))
                  ((home nil) . (take nil R))
                  ((take 0) . (go0 nil R)) ((take 1) . (go1 nil R)) ((take $) . (done $ R))
                  ((go0 0) . (go0 0 R)) ((go0 1) . (go0 1 R)) ((go0 $) . (cmp0 $ R))
                  ((go1 0) . (go1 0 R)) ((go1 1) . (go1 1 R)) ((go1 $) . (cmp1 $ R))
                  ((cmp0 x) . (cmp0 x R)) ((cmp0 0) . (home x L))
                  ((cmp1 x) . (cmp1 x R)) ((cmp1 1) . (home x L))
                  ((done x) . (done x R)) ((done nil) . (accept nil R))))

; Subtracts one from both numerals until y runs out, and then checks that x is zero.
(gen-tm
 :name count-both-down
 :states (left right dec-y over dec-x zeros accept reject)
 :alphabet (0 1 $)
 :tape-alphabet (0 1 $ nil)
 :start-state left
 :accept-state accept
 :reject-state reject
 :transition-fun (((left 0) . (left 0 R)) ((left 1) . (left 1 R)) ((left $) . (right $ R))
                  ((right 0) . (right 0 R)) ((right 1) . (right 1 R)) ((right nil) . (dec-y nil L))
                  ((dec-y 0) . (dec-y 1 L)) ((dec-y 1) . (over 0 L)) ((dec-y $) . (zeros $ L))
                  ((over 0) . (over 0 L)) ((over 1) . (over 1 L)) ((over $) . (dec-x $ L))
                  ((dec-x 0) . (dec-x 1 L)) ((dec-x 1) . (left 0 R))
                  ((zeros 0) . (zeros 0 L)) ((zeros nil) . (accept nil R))))
