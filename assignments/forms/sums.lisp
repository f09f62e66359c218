(gen-cfg
 :variables (E T)
 :alphabet (x + *)
 :start E
 :rules ((E . ((E + T) (T))) (T . ((T * x) (x)))))
