; The words a^n w w^R b^n with n at least 1 and w any word over a and b.
(gen-cfg
 :name reference
 :variables (S Mirror)
 :alphabet (a b)
 :start S
 :rules ((S . ((a S b) (a Mirror b)))
         (Mirror . ((a Mirror a) (b Mirror b) (:e)))))

; Counts the leading a, pushes w, pops its reversal, and counts off the b.
(gen-pda
 :name four-phases
 :states (start first lead push pop trail done)
 :alphabet (a b)
 :stack-alphabet (Z N X Y)
 :start-state start
 :accept-states (done)
 :transition-fun (((start :e :e) . ((first Z))) ((first a :e) . ((lead N))) ((lead a :e) . ((lead N)))
                  ((lead :e :e) . ((push :e))) ((push a :e) . ((push X))) ((push b :e) . ((push Y)))
                  ((push :e :e) . ((pop :e))) ((pop a X) . ((pop :e))) ((pop b Y) . ((pop :e)))
                  ((pop b N) . ((trail :e))) ((trail b N) . ((trail :e))) ((trail :e Z) . ((done :e)))))

; Pushes the letter expected on the way back, so that one state does all the popping.
(gen-pda
 :name push-what-is-owed
 :states (start lead push pop done)
 :alphabet (a b)
 :stack-alphabet (Z b a)
 :start-state start
 :accept-states (done)
 :transition-fun (((start :e :e) . ((lead Z))) ((lead a :e) . ((lead b) (push b))) ((push a :e) . ((push a)))
                  ((push b :e) . ((push b))) ((push :e :e) . ((pop :e))) ((pop a a) . ((pop :e)))
                  ((pop b b) . ((pop :e))) ((pop :e Z) . ((done :e)))))
