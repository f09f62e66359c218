; Palindromes over a and b that do not contain aa.
(gen-cfg
 :name reference
 :variables (S Inner)
 :alphabet (a b)
 :start S
 :rules ((S . ((a Inner a) (b S b) (a) (b) (:e)))
         (Inner . ((b S b) (b)))))

; Peels either b or ab off each end, and lists the short middles.
(gen-cfg
 :name peel-ab-together
 :variables (S)
 :alphabet (a b)
 :start S
 :rules ((S . ((b S b) (a b S b a) (a b a) (a) (b) (:e)))))

; The palindrome machine, remembering in the first half whether the last letter was a.
(gen-pda
 :name check-while-pushing
 :states (start free after-a pop done)
 :alphabet (a b)
 :stack-alphabet (Z Y X)
 :start-state start
 :accept-states (done)
 :transition-fun (((start :e :e) . ((free Z))) ((free b :e) . ((free Y) (pop :e)))
                  ((free a :e) . ((after-a X) (pop :e))) ((free :e :e) . ((pop :e)))
                  ((after-a b :e) . ((free Y) (pop :e))) ((pop a X) . ((pop :e))) ((pop b Y) . ((pop :e)))
                  ((pop :e Z) . ((done :e)))))
