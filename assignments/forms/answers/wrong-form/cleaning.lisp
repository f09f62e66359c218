; A unit rule is left.
(gen-cfg :variables (S A) :alphabet (a b) :start S
 :rules ((S . ((A) (:e))) (A . ((a A b) (a b)))))
