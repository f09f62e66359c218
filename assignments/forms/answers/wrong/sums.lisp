; Mistake: a product cannot come after a plus sign.
(gen-cfg
 :variables (S P)
 :alphabet (x + *)
 :start S
 :rules ((S . ((S + x) (P))) (P . ((P * x) (x)))))
