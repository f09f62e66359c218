; Words with exactly one more a than b.
(gen-cfg
 :name reference
 :variables (S Equal)
 :alphabet (a b)
 :start S
 :rules ((S . ((Equal a Equal)))
         (Equal . ((a Equal b Equal) (b Equal a Equal) (:e)))))

; Splits on the first letter, with variables for a surplus of one, none and minus one.
(gen-cfg
 :name by-first-letter
 :variables (S Equal Short)
 :alphabet (a b)
 :start S
 :rules ((S . ((a Equal) (b S S)))
         (Equal . ((a Short) (b S) (:e)))
         (Short . ((b Equal) (a Short Short)))))

; Starts as if one b had been read, and accepts when the counter is zero.
(gen-pda
 :name start-in-debt
 :states (start minus zero plus)
 :alphabet (a b)
 :stack-alphabet (First X)
 :start-state start
 :accept-states (zero)
 :transition-fun (((start :e :e) . ((minus First))) ((minus b :e) . ((minus X))) ((minus a X) . ((minus :e)))
                  ((minus a First) . ((zero :e))) ((zero a :e) . ((plus First))) ((zero b :e) . ((minus First)))
                  ((plus a :e) . ((plus X))) ((plus b X) . ((plus :e))) ((plus b First) . ((zero :e)))))
