; The words a^i b^j with i <= j <= 2i.
(gen-cfg
 :name reference
 :variables (S)
 :alphabet (a b)
 :start S
 :rules ((S . ((a S b) (a S b b) (:e)))))

; All the a that get two b stand outside those that get one.
(gen-cfg
 :name unambiguous-grammar
 :variables (S T)
 :alphabet (a b)
 :start S
 :rules ((S . ((a S b b) (T)))
         (T . ((a T b) (:e)))))

; Pushes one mark for each a, and guesses whether one b or two pay for it.
(gen-pda
 :name one-or-two-per-pop
 :states (start push pop extra done)
 :alphabet (a b)
 :stack-alphabet (Z X)
 :start-state start
 :accept-states (done)
 :transition-fun (((start :e :e) . ((push Z)))
                  ((push a :e) . ((push X))) ((push :e :e) . ((pop :e)))
                  ((pop b X) . ((pop :e) (extra :e))) ((pop :e Z) . ((done :e)))
                  ((extra b :e) . ((pop :e)))))

; Pushes a required and an optional b for each a, and may drop the optional ones.
(gen-pda
 :name double-then-forgive
 :states (start push pop done)
 :alphabet (a b)
 :stack-alphabet (Z May Must)
 :start-state start
 :accept-states (done)
 :transition-fun (((start :e :e) . ((push Z)))
                  ((push a :e) . ((push (May Must)))) ((push :e :e) . ((pop :e)))
                  ((pop b May) . ((pop :e))) ((pop :e May) . ((pop :e))) ((pop b Must) . ((pop :e)))
                  ((pop :e Z) . ((done :e)))))
