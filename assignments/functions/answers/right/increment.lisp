; Goes to the last bit, and carries leftwards.
(gen-tm
 :states (end carry accept reject)
 :alphabet (0 1)
 :tape-alphabet (0 1 nil)
 :start-state end
 :accept-state accept
 :reject-state reject
 :transition-fun (((end 0) . (end 0 R)) ((end 1) . (end 1 R)) ((end nil) . (carry nil L))
                  ((carry 1) . (carry 0 L)) ((carry 0) . (accept 1 L)) ((carry nil) . (accept 1 L))))
