; Adds binary numerals joined by +; no leading zeros in the sum, and the empty word is zero: 11+01 gives 100.
(gen-tm
 :name reference
 :states (next end take go0 go1 add0 add1 carry return unmark trim home strip finish accept reject)
 :alphabet (0 1 +)
 :tape-alphabet (0 1 + Z X Y P Q nil)
 :start-state next
 :accept-state accept
 :reject-state reject
 :transition-fun (((next 0) . (next 0 R)) ((next 1) . (next 1 R)) ((next Z) . (next Z R)) ((next X) . (next Z R))
                  ((next Y) . (next Z R)) ((next +) . (end X R)) ((next nil) . (trim nil L)) ((end 0) . (end 0 R))
                  ((end 1) . (end 1 R)) ((end Y) . (take Y L)) ((end +) . (take + L)) ((end nil) . (take nil L))
                  ((take 0) . (go0 Y L)) ((take 1) . (go1 Y L)) ((take X) . (unmark X L)) ((go0 0) . (go0 0 L))
                  ((go0 1) . (go0 1 L)) ((go0 X) . (add0 X L)) ((go1 0) . (go1 0 L)) ((go1 1) . (go1 1 L))
                  ((go1 X) . (add1 X L)) ((add0 Z) . (add0 Z L)) ((add0 P) . (add0 P L)) ((add0 Q) . (add0 Q L))
                  ((add0 0) . (return P R)) ((add0 nil) . (return P R)) ((add0 1) . (return Q R))
                  ((add1 Z) . (add1 Z L)) ((add1 P) . (add1 P L)) ((add1 Q) . (add1 Q L)) ((add1 0) . (return Q R))
                  ((add1 nil) . (return Q R)) ((add1 1) . (carry P L)) ((carry 1) . (carry 0 L))
                  ((carry 0) . (return 1 R)) ((carry nil) . (return 1 R)) ((return 0) . (return 0 R))
                  ((return 1) . (return 1 R)) ((return P) . (return P R)) ((return Q) . (return Q R))
                  ((return Z) . (return Z R)) ((return X) . (end X R)) ((unmark Z) . (unmark Z L))
                  ((unmark 0) . (unmark 0 L)) ((unmark 1) . (unmark 1 L)) ((unmark P) . (unmark 0 L))
                  ((unmark Q) . (unmark 1 L)) ((unmark nil) . (next nil R)) ((trim Z) . (trim nil L))
                  ((trim 0) . (home 0 L)) ((trim 1) . (home 1 L)) ((trim nil) . (accept nil R))
                  ((home 0) . (home 0 L)) ((home 1) . (home 1 L)) ((home nil) . (strip nil R))
                  ((strip 0) . (strip nil R)) ((strip 1) . (finish 1 R)) ((strip nil) . (accept nil R))
                  ((finish 0) . (finish 0 R)) ((finish 1) . (finish 1 R)) ((finish nil) . (accept nil R))))

; Erases the numerals from the right into a total, like a full adder with the carry in the state.
(gen-tm
 :name carry-in-the-state
 :states (start setup end0 end1 take0 take1 go0 go1 go2 add0 add1 add2 unmark last strip finish accept reject)
 :alphabet (0 1 +)
 :tape-alphabet (0 1 + $ P Q nil)
 :start-state start
 :accept-state accept
 :reject-state reject
 :transition-fun (((start 0) . (setup 0 L)) ((start 1) . (setup 1 L)) ((start +) . (setup + L))
                  ((start nil) . (setup nil L)) ((setup nil) . (end0 $ R)) ((end0 0) . (end0 0 R))
                  ((end0 1) . (end0 1 R)) ((end0 +) . (end0 + R)) ((end0 $) . (end0 $ R)) ((end0 P) . (end0 P R))
                  ((end0 Q) . (end0 Q R)) ((end0 nil) . (take0 nil L)) ((end1 0) . (end1 0 R))
                  ((end1 1) . (end1 1 R)) ((end1 +) . (end1 + R)) ((end1 $) . (end1 $ R)) ((end1 P) . (end1 P R))
                  ((end1 Q) . (end1 Q R)) ((end1 nil) . (take1 nil L)) ((take0 0) . (go0 nil L))
                  ((take0 1) . (go1 nil L)) ((take0 +) . (unmark nil L)) ((take0 $) . (last nil L))
                  ((take1 0) . (go1 nil L)) ((take1 1) . (go2 nil L)) ((take1 +) . (go1 + L))
                  ((take1 $) . (add1 $ L)) ((go0 0) . (go0 0 L)) ((go0 1) . (go0 1 L)) ((go0 +) . (go0 + L))
                  ((go0 $) . (add0 $ L)) ((go1 0) . (go1 0 L)) ((go1 1) . (go1 1 L)) ((go1 +) . (go1 + L))
                  ((go1 $) . (add1 $ L)) ((go2 0) . (go2 0 L)) ((go2 1) . (go2 1 L)) ((go2 +) . (go2 + L))
                  ((go2 $) . (add2 $ L)) ((add0 P) . (add0 P L)) ((add0 Q) . (add0 Q L)) ((add0 0) . (end0 P R))
                  ((add0 nil) . (end0 P R)) ((add0 1) . (end0 Q R)) ((add1 P) . (add1 P L)) ((add1 Q) . (add1 Q L))
                  ((add1 0) . (end0 Q R)) ((add1 nil) . (end0 Q R)) ((add1 1) . (end1 P R)) ((add2 P) . (add2 P L))
                  ((add2 Q) . (add2 Q L)) ((add2 0) . (end1 P R)) ((add2 nil) . (end1 P R)) ((add2 1) . (end1 Q R))
                  ((unmark 0) . (unmark 0 L)) ((unmark 1) . (unmark 1 L)) ((unmark +) . (unmark + L))
                  ((unmark $) . (unmark $ L)) ((unmark P) . (unmark 0 L)) ((unmark Q) . (unmark 1 L))
                  ((unmark nil) . (end0 nil R)) ((last 0) . (last 0 L)) ((last 1) . (last 1 L))
                  ((last P) . (last 0 L)) ((last Q) . (last 1 L)) ((last nil) . (strip nil R))
                  ((strip 0) . (strip nil R)) ((strip 1) . (finish 1 R)) ((strip nil) . (accept nil R))
                  ((finish 0) . (finish 0 R)) ((finish 1) . (finish 1 R)) ((finish nil) . (accept nil R))))

; Keeps a total left of the input, and adds the digits into it as it erases them from the right.
(gen-tm
 :name separate-total
 :states (start setup end take go0 go1 add0 add1 carry unmark last strip finish accept reject)
 :alphabet (0 1 +)
 :tape-alphabet (0 1 + $ P Q nil)
 :start-state start
 :accept-state accept
 :reject-state reject
 :transition-fun (((start 0) . (setup 0 L)) ((start 1) . (setup 1 L)) ((start +) . (setup + L))
                  ((start nil) . (setup nil L)) ((setup nil) . (end $ R)) ((end 0) . (end 0 R)) ((end 1) . (end 1 R))
                  ((end +) . (end + R)) ((end $) . (end $ R)) ((end P) . (end P R)) ((end Q) . (end Q R))
                  ((end nil) . (take nil L)) ((take 0) . (go0 nil L)) ((take 1) . (go1 nil L))
                  ((take +) . (unmark nil L)) ((take $) . (last nil L)) ((go0 0) . (go0 0 L)) ((go0 1) . (go0 1 L))
                  ((go0 +) . (go0 + L)) ((go0 $) . (add0 $ L)) ((go1 0) . (go1 0 L)) ((go1 1) . (go1 1 L))
                  ((go1 +) . (go1 + L)) ((go1 $) . (add1 $ L)) ((add0 P) . (add0 P L)) ((add0 Q) . (add0 Q L))
                  ((add0 0) . (end P R)) ((add0 nil) . (end P R)) ((add0 1) . (end Q R)) ((add1 P) . (add1 P L))
                  ((add1 Q) . (add1 Q L)) ((add1 0) . (end Q R)) ((add1 nil) . (end Q R)) ((add1 1) . (carry P L))
                  ((carry 1) . (carry 0 L)) ((carry 0) . (end 1 R)) ((carry nil) . (end 1 R))
                  ((unmark 0) . (unmark 0 L)) ((unmark 1) . (unmark 1 L)) ((unmark +) . (unmark + L))
                  ((unmark $) . (unmark $ L)) ((unmark P) . (unmark 0 L)) ((unmark Q) . (unmark 1 L))
                  ((unmark nil) . (end nil R)) ((last 0) . (last 0 L)) ((last 1) . (last 1 L))
                  ((last P) . (last 0 L)) ((last Q) . (last 1 L)) ((last nil) . (strip nil R))
                  ((strip 0) . (strip nil R)) ((strip 1) . (finish 1 R)) ((strip nil) . (accept nil R))
                  ((finish 0) . (finish 0 R)) ((finish 1) . (finish 1 R)) ((finish nil) . (accept nil R))))
