(gen-cfg :variables (S) :alphabet (a b) :start S
 :rules ((S . ((a b S) (a b)))))
