; The words a^i b^j c^k with j > i + k.
(gen-cfg
 :name reference
 :variables (S Left Extra Right)
 :alphabet (a b c)
 :start S
 :rules ((S . ((Left Extra Right)))
         (Left . ((a Left b) (:e)))
         (Extra . ((b Extra) (b)))
         (Right . ((b Right c) (:e)))))

; Cancels the a with b, pushes the other b, and needs one left after the c.
(gen-pda
 :name cancel-then-count
 :states (start as cancel bs cs done)
 :alphabet (a b c)
 :stack-alphabet (Z X Y)
 :start-state start
 :accept-states (done)
 :transition-fun (((start :e :e) . ((as Z))) ((as a :e) . ((as X))) ((as :e :e) . ((cancel :e)))
                  ((cancel b X) . ((cancel :e))) ((cancel :e Z) . ((bs Z))) ((bs b :e) . ((bs Y)))
                  ((bs :e :e) . ((cs :e))) ((cs c Y) . ((cs :e))) ((cs :e Y) . ((done :e)))))

; Two halves that may each have spare b, around one compulsory b.
(gen-cfg
 :name slack-on-both-sides
 :variables (S Left Right)
 :alphabet (a b c)
 :start S
 :rules ((S . ((Left b Right)))
         (Left . ((a Left b) (Left b) (:e)))
         (Right . ((b Right c) (b Right) (:e)))))
