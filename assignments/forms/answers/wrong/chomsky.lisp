; Mistake: the bs are not counted.
(gen-cfg
 :variables (S A B)
 :alphabet (a b)
 :start S
 :rules ((S . ((A B))) (A . ((a) (A A))) (B . ((b) (B B)))))
