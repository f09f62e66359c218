; Mistake: the language is right, but x+x*x has two parse trees.
(gen-cfg
 :variables (E)
 :alphabet (x + *)
 :start E
 :rules ((E . ((E + E) (E * E) (x)))))
