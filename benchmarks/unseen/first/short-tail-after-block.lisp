; The words a^n x with x any word over a and b of length at most n.
(gen-pda
 :name reference
 :states (start lead tail)
 :alphabet (a b)
 :stack-alphabet (X)
 :start-state start
 :accept-states (tail)
 :transition-fun (((start :e :e) . ((lead :e))) ((lead a :e) . ((lead X))) ((lead :e :e) . ((tail :e)))
                  ((tail a X) . ((tail :e))) ((tail b X) . ((tail :e)))))

; Each leading a may bring one letter at the right end.
(gen-cfg
 :name optional-partner
 :variables (S)
 :alphabet (a b)
 :start S
 :rules ((S . ((a S) (a S a) (a S b) (:e)))))

; Deterministic: the tail may as well start at the first b.
(gen-pda
 :name start-at-first-b
 :states (start lead tail)
 :alphabet (a b)
 :stack-alphabet (X)
 :start-state start
 :accept-states (lead tail)
 :transition-fun (((start :e :e) . ((lead :e))) ((lead a :e) . ((lead X))) ((lead b X) . ((tail :e)))
                  ((tail a X) . ((tail :e))) ((tail b X) . ((tail :e)))))
