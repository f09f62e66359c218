; Words in which the numbers of a and of b add up to the number of c.
(gen-pda
 :name reference
 :states (start run done)
 :alphabet (a b c)
 :stack-alphabet (Z X Y)
 :start-state start
 :accept-states (done)
 :transition-fun (((start :e :e) . ((run Z))) ((run a :e) . ((run X))) ((run b :e) . ((run X)))
                  ((run c :e) . ((run Y))) ((run a Y) . ((run :e))) ((run b Y) . ((run :e))) ((run c X) . ((run :e)))
                  ((run :e Z) . ((done :e)))))

; Wraps a word in a c and another letter, or joins two words.
(gen-cfg
 :name wrap-and-join
 :variables (S Other)
 :alphabet (a b c)
 :start S
 :rules ((S . ((S S) (Other S c) (c S Other) (:e)))
         (Other . ((a) (b)))))

; A deterministic counter whose state holds the sign of the difference.
(gen-pda
 :name sign-in-the-state
 :states (start zero plus minus)
 :alphabet (a b c)
 :stack-alphabet (First X)
 :start-state start
 :accept-states (zero)
 :transition-fun (((start :e :e) . ((zero :e))) ((zero a :e) . ((plus First))) ((zero b :e) . ((plus First)))
                  ((zero c :e) . ((minus First))) ((plus a :e) . ((plus X))) ((plus b :e) . ((plus X)))
                  ((plus c X) . ((plus :e))) ((plus c First) . ((zero :e))) ((minus c :e) . ((minus X)))
                  ((minus a X) . ((minus :e))) ((minus b X) . ((minus :e))) ((minus a First) . ((zero :e)))
                  ((minus b First) . ((zero :e)))))
