; Converts unary to binary without leading zeros: 111111 gives 110, and the empty word gives 0.
(gen-tm
 :name reference
 :states (start mark zero end drop back add accept reject)
 :alphabet (1)
 :tape-alphabet (1 0 $ nil)
 :start-state start
 :accept-state accept
 :reject-state reject
 :transition-fun (((start 1) . (mark 1 L)) ((start nil) . (mark nil L))
                  ((mark nil) . (zero $ L))
                  ((zero nil) . (end 0 R))
                  ((end 0) . (end 0 R)) ((end 1) . (end 1 R)) ((end $) . (end $ R))
                  ((end nil) . (drop nil L))
                  ((drop 1) . (back nil L)) ((drop $) . (accept nil R))
                  ((back 1) . (back 1 L)) ((back $) . (add $ L))
                  ((add 1) . (add 0 L)) ((add 0) . (end 1 R)) ((add nil) . (end 1 R))))

; Crosses off every other 1, and writes each remainder further to the left.
(gen-tm
 :name repeated-halving
 :states (start even odd put0 put1 next clean out accept reject)
 :alphabet (1)
 :tape-alphabet (1 x p q 0 nil)
 :start-state start
 :accept-state accept
 :reject-state reject
 :transition-fun (((start nil) . (accept 0 R)) ((start 1) . (odd x R))
                  ((even x) . (even x R)) ((even 1) . (odd x R)) ((even nil) . (put0 nil L))
                  ((odd x) . (odd x R)) ((odd 1) . (even 1 R)) ((odd nil) . (put1 nil L))
                  ((put0 1) . (put0 1 L)) ((put0 x) . (put0 x L)) ((put0 p) . (put0 p L))
                  ((put0 q) . (put0 q L)) ((put0 nil) . (next p R))
                  ((put1 1) . (put1 1 L)) ((put1 x) . (put1 x L)) ((put1 p) . (put1 p L))
                  ((put1 q) . (put1 q L)) ((put1 nil) . (next q R))
                  ((next p) . (next p R)) ((next q) . (next q R)) ((next x) . (next x R))
                  ((next 1) . (odd x R)) ((next nil) . (clean nil L))
                  ((clean x) . (clean nil L)) ((clean p) . (clean p L)) ((clean q) . (clean q L))
                  ((clean nil) . (out nil R))
                  ((out p) . (out 0 R)) ((out q) . (out 1 R)) ((out nil) . (accept nil R))))

; Counts over the used input with the low digit first, and reverses the result.
(gen-tm
 :name count-then-reverse
 :states (start home add next trim take put0 put1 return clean accept reject)
 :alphabet (1)
 :tape-alphabet (1 p q x z 0 nil)
 :start-state start
 :accept-state accept
 :reject-state reject
 :transition-fun (((start nil) . (accept 0 R)) ((start 1) . (home x L))
                  ((home p) . (home p L)) ((home q) . (home q L)) ((home x) . (home x L))
                  ((home nil) . (add nil R))
                  ((add q) . (add p R)) ((add p) . (next q R)) ((add x) . (next q R))
                  ((next p) . (next p R)) ((next q) . (next q R)) ((next x) . (next x R))
                  ((next 1) . (home x L)) ((next nil) . (trim nil L))
                  ((trim x) . (trim nil L)) ((trim p) . (trim p L)) ((trim q) . (trim q L))
                  ((trim nil) . (take nil R))
                  ((take z) . (take z R)) ((take p) . (put0 z L)) ((take q) . (put1 z L))
                  ((take nil) . (clean nil L))
                  ((put0 z) . (put0 z L)) ((put0 0) . (put0 0 L)) ((put0 1) . (put0 1 L))
                  ((put0 nil) . (return 0 R))
                  ((put1 z) . (put1 z L)) ((put1 0) . (put1 0 L)) ((put1 1) . (put1 1 L))
                  ((put1 nil) . (return 1 R))
                  ((return 0) . (return 0 R)) ((return 1) . (return 1 R)) ((return z) . (take z R))
                  ((clean z) . (clean nil L)) ((clean 0) . (accept 0 R)) ((clean 1) . (accept 1 R))))
