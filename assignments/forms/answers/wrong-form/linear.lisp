; This one is left-linear.
(gen-cfg :variables (S) :alphabet (a b) :start S
 :rules ((S . ((S a b) (a b)))))
