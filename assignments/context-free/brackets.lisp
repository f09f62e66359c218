; Balanced brackets: the first [ and its partner split the word in two.
(gen-cfg
 :variables (S)
 :alphabet ([ ])
 :start S
 :rules ((S . (([ S ] S) (:e)))))
