; The words a^(2n) b^(3n), with n at least 0.
(gen-cfg
 :name reference
 :variables (S)
 :alphabet (a b)
 :start S
 :rules ((S . ((a a S b b b) (:e)))))

; Pushes once for each two a, and pops once for each three b.
(gen-pda
 :name count-the-groups
 :states (start a0 a1 b0 b1 b2 done)
 :alphabet (a b)
 :stack-alphabet (Z X)
 :start-state start
 :accept-states (done)
 :transition-fun (((start :e :e) . ((a0 Z)))
                  ((a0 a :e) . ((a1 :e))) ((a0 :e :e) . ((b0 :e)))
                  ((a1 a :e) . ((a0 X)))
                  ((b0 b X) . ((b1 :e))) ((b0 :e Z) . ((done :e)))
                  ((b1 b :e) . ((b2 :e)))
                  ((b2 b :e) . ((b0 :e)))))

; Pushes three symbols for each a, and pops two for each b.
(gen-pda
 :name weigh-the-letters
 :states (start as more last bs again done)
 :alphabet (a b)
 :stack-alphabet (Z X)
 :start-state start
 :accept-states (done)
 :transition-fun (((start :e :e) . ((as Z)))
                  ((as a :e) . ((more X))) ((as :e :e) . ((bs :e)))
                  ((more :e :e) . ((last X)))
                  ((last :e :e) . ((as X)))
                  ((bs b X) . ((again :e))) ((bs :e Z) . ((done :e)))
                  ((again :e X) . ((bs :e)))))
