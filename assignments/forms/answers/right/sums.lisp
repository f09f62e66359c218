(gen-cfg
 :variables (S P)
 :alphabet (x + *)
 :start S
 :rules ((S . ((S + P) (P * x) (x))) (P . ((P * x) (x)))))
