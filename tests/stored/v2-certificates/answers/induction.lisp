(gen-cfg
 :name ambiguous-grammar
 :variables (E)
 :alphabet (x + * #\( #\))
 :start E
 :rules ((E . ((E + E) (E * E) (#\( E #\)) (x)))))
