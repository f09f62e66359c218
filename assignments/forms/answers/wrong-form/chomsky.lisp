; Mistake: the language is right, but the rules are not in the form.
(gen-cfg
 :variables (S)
 :alphabet (a b)
 :start S
 :rules ((S . ((a S b) (a b)))))
