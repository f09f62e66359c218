; Removing the ε-rule of A should have given S the rule for ab.
(gen-cfg :variables (S A) :alphabet (a b) :start S
 :rules ((S . ((a A b) (:e))) (A . ((a A b) (a b)))))
