; The words a^i b^j c^(i+j).
(gen-pda
 :name reference
 :states (start as bs cs done)
 :alphabet (a b c)
 :stack-alphabet (Z X)
 :start-state start
 :accept-states (done)
 :transition-fun (((start :e :e) . ((as Z)))
                  ((as a :e) . ((as X))) ((as :e :e) . ((bs :e)))
                  ((bs b :e) . ((bs X))) ((bs :e :e) . ((cs :e)))
                  ((cs c X) . ((cs :e))) ((cs :e Z) . ((done :e)))))

; Pairs each a with an outer c and each b with an inner c.
(gen-cfg
 :name nested-grammar
 :variables (S T)
 :alphabet (a b c)
 :start S
 :rules ((S . ((a S c) (T)))
         (T . ((b T c) (:e)))))

; Marks the first letter pushed, and checks the order of a and b on top of the stack.
(gen-pda
 :name deterministic
 :states (start ready push pop done)
 :alphabet (a b c)
 :stack-alphabet (FirstA FirstB X Y)
 :start-state start
 :accept-states (ready done)
 :transition-fun (((start :e :e) . ((ready :e)))
                  ((ready a :e) . ((push FirstA))) ((ready b :e) . ((push FirstB)))
                  ((push a FirstA) . ((push (X FirstA)))) ((push a X) . ((push (X X)))) ((push b :e) . ((push Y)))
                  ((push c X) . ((pop :e))) ((push c Y) . ((pop :e))) ((push c FirstA) . ((done :e)))
                  ((push c FirstB) . ((done :e)))
                  ((pop c X) . ((pop :e))) ((pop c Y) . ((pop :e))) ((pop c FirstA) . ((done :e)))
                  ((pop c FirstB) . ((done :e)))))
