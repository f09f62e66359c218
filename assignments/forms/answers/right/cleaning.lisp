(gen-cfg :variables (S A) :alphabet (a b) :start S
 :rules ((S . ((a A b) (a b) (:e))) (A . ((a A b) (a b)))))
