; The empty word was lost.
(gen-cfg :variables (S) :alphabet (a b) :start S
 :rules ((S . ((a S b) (a b)))))
