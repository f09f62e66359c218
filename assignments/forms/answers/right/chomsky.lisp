(gen-cfg
 :variables (S R A B)
 :alphabet (a b)
 :start S
 :rules ((S . ((A B) (A R))) (R . ((S B))) (A . ((a))) (B . ((b)))))
