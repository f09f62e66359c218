; The words x$y where x is a positive number in binary, without leading zeros, and y is the next number written backwards.
(gen-cfg
 :name reference
 :variables (S Same Carry)
 :alphabet (0 1 $)
 :start S
 :rules ((S . ((1 Same 1) (1 Carry 0 1)))
         (Same . ((0 Same 0) (1 Same 1) (0 Carry 1)))
         (Carry . ((1 Carry 0) ($)))))

; Pushes x, and adds one to it while popping, with the carry in the state.
(gen-pda
 :name add-while-popping
 :states (start first push carry copy done)
 :alphabet (0 1 $)
 :stack-alphabet (Z 1 0)
 :start-state start
 :accept-states (done)
 :transition-fun (((start :e :e) . ((first Z)))
                  ((first 1 :e) . ((push 1)))
                  ((push 0 :e) . ((push 0))) ((push 1 :e) . ((push 1))) ((push $ :e) . ((carry :e)))
                  ((carry 0 1) . ((carry :e))) ((carry 1 0) . ((copy :e))) ((carry 1 Z) . ((done :e)))
                  ((copy 0 0) . ((copy :e))) ((copy 1 1) . ((copy :e))) ((copy :e Z) . ((done :e)))))

; Guesses where the carry stops, pushes the digits of the successor, and then only compares.
(gen-pda
 :name add-while-pushing
 :states (start first ones same flip match done)
 :alphabet (0 1 $)
 :stack-alphabet (Z 1 0)
 :start-state start
 :accept-states (done)
 :transition-fun (((start :e :e) . ((first Z)))
                  ((first 1 :e) . ((same 1))) ((first :e :e) . ((ones 1)))
                  ((ones 1 :e) . ((flip 0)))
                  ((same 0 :e) . ((same 0) (flip 1))) ((same 1 :e) . ((same 1)))
                  ((flip 1 :e) . ((flip 0))) ((flip $ :e) . ((match :e)))
                  ((match 0 0) . ((match :e))) ((match 1 1) . ((match :e))) ((match :e Z) . ((done :e)))))
