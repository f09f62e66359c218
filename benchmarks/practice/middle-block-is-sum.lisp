; The words a^i b^j c^k with j = i + k.
(gen-cfg
 :name reference
 :variables (S Left Right)
 :alphabet (a b c)
 :start S
 :rules ((S . ((Left Right)))
         (Left . ((a Left b) (:e)))
         (Right . ((b Right c) (:e)))))

; Pops the a with the first b, pushes the remaining b, and pops those with the c.
(gen-pda
 :name count-down-then-up
 :states (start as down up cs done)
 :alphabet (a b c)
 :stack-alphabet (Z X)
 :start-state start
 :accept-states (done)
 :transition-fun (((start :e :e) . ((as Z)))
                  ((as a :e) . ((as X))) ((as :e :e) . ((down :e)))
                  ((down b X) . ((down :e))) ((down :e Z) . ((up Z)))
                  ((up b :e) . ((up X))) ((up :e :e) . ((cs :e)))
                  ((cs c X) . ((cs :e))) ((cs :e Z) . ((done :e)))))

; Never guesses: marks the first symbol of each count, and accepts whenever the balance is zero.
(gen-pda
 :name deterministic-balance
 :states (start empty as down level up cs done)
 :alphabet (a b c)
 :stack-alphabet (Z F X)
 :start-state start
 :accept-states (empty level done)
 :transition-fun (((start :e :e) . ((empty Z)))
                  ((empty a :e) . ((as F))) ((empty b :e) . ((up F)))
                  ((as a :e) . ((as X))) ((as b X) . ((down :e))) ((as b F) . ((level :e)))
                  ((down b X) . ((down :e))) ((down b F) . ((level :e)))
                  ((level b :e) . ((up F)))
                  ((up b :e) . ((up X))) ((up c X) . ((cs :e))) ((up c F) . ((done :e)))
                  ((cs c X) . ((cs :e))) ((cs c F) . ((done :e)))))
