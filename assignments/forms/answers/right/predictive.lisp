(gen-cfg :variables (E R) :alphabet (x +) :start E
 :rules ((E . ((x R))) (R . ((+ x R) (:e)))))
