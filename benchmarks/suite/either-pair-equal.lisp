; The words a^i b^j c^k with i = j or j = k.
(gen-cfg
 :name reference
 :variables (S AB BC As Cs)
 :alphabet (a b c)
 :start S
 :rules ((S . ((AB Cs) (As BC)))
         (AB . ((a AB b) (:e)))
         (BC . ((b BC c) (:e)))
         (As . ((a As) (:e)))
         (Cs . ((c Cs) (:e)))))

; Guesses at the start which two blocks to compare.
(gen-pda
 :name guess-first
 :states (start push-a pop-b cs skip-a push-b pop-c done)
 :alphabet (a b c)
 :stack-alphabet (Z X)
 :start-state start
 :accept-states (cs done)
 :transition-fun (((start :e :e) . ((push-a Z) (skip-a Z)))
                  ((push-a a :e) . ((push-a X))) ((push-a :e :e) . ((pop-b :e)))
                  ((pop-b b X) . ((pop-b :e))) ((pop-b :e Z) . ((cs :e)))
                  ((cs c :e) . ((cs :e)))
                  ((skip-a a :e) . ((skip-a :e))) ((skip-a :e :e) . ((push-b :e)))
                  ((push-b b :e) . ((push-b X))) ((push-b :e :e) . ((pop-c :e)))
                  ((pop-c c X) . ((pop-c :e))) ((pop-c :e Z) . ((done :e)))))

; Always counts the a, then either spends the count on the b or buries it under a new one.
(gen-pda
 :name guess-after-the-a
 :states (start as spend cs bury match done)
 :alphabet (a b c)
 :stack-alphabet (Z X First Y)
 :start-state start
 :accept-states (cs done)
 :transition-fun (((start :e :e) . ((as Z)))
                  ((as a :e) . ((as X))) ((as b X) . ((spend :e))) ((as :e Z) . ((cs :e)))
                  ((as :e :e) . ((done :e))) ((as b :e) . ((bury First)))
                  ((spend b X) . ((spend :e))) ((spend :e Z) . ((cs :e)))
                  ((cs c :e) . ((cs :e)))
                  ((bury b :e) . ((bury Y))) ((bury c Y) . ((match :e))) ((bury c First) . ((done :e)))
                  ((match c Y) . ((match :e))) ((match c First) . ((done :e)))))
