; Both rules start with x.
(gen-cfg :variables (E) :alphabet (x +) :start E
 :rules ((E . ((x + E) (x)))))
