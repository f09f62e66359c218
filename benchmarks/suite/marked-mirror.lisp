; The words w#w^R, where w is over 0 and 1 and w^R is its reversal.
(gen-pda
 :name reference
 :states (start push pop done)
 :alphabet (0 1 #)
 :stack-alphabet (Z 0 1)
 :start-state start
 :accept-states (done)
 :transition-fun (((start :e :e) . ((push Z)))
                  ((push 0 :e) . ((push 0))) ((push 1 :e) . ((push 1))) ((push # :e) . ((pop :e)))
                  ((pop 0 0) . ((pop :e))) ((pop 1 1) . ((pop :e))) ((pop :e Z) . ((done :e)))))

; Adds the same bit on both sides of the mark.
(gen-cfg
 :name outside-in
 :variables (S)
 :alphabet (0 1 #)
 :start S
 :rules ((S . ((0 S 0) (1 S 1) (#)))))

; Keeps the first bit in the state, and the rest above a bottom mark.
(gen-pda
 :name first-bit-in-the-state
 :states (start first push0 pop0 push1 pop1 done)
 :alphabet (0 1 #)
 :stack-alphabet (Z 0 1)
 :start-state start
 :accept-states (done)
 :transition-fun (((start :e :e) . ((first Z)))
                  ((first # :e) . ((done :e))) ((first 0 :e) . ((push0 :e))) ((first 1 :e) . ((push1 :e)))
                  ((push0 0 :e) . ((push0 0))) ((push0 1 :e) . ((push0 1))) ((push0 # :e) . ((pop0 :e)))
                  ((pop0 0 0) . ((pop0 :e))) ((pop0 1 1) . ((pop0 :e))) ((pop0 0 Z) . ((done :e)))
                  ((push1 0 :e) . ((push1 0))) ((push1 1 :e) . ((push1 1))) ((push1 # :e) . ((pop1 :e)))
                  ((pop1 0 0) . ((pop1 :e))) ((pop1 1 1) . ((pop1 :e))) ((pop1 1 Z) . ((done :e)))))
