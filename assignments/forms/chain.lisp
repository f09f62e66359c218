(gen-cfg :variables (E) :alphabet (x +) :start E
 :rules ((E . ((E + x) (x)))))
