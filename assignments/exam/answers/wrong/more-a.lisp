; Mistake: the surplus may be empty, which gives i >= j.
(gen-cfg
 :variables (S)
 :alphabet (a b)
 :start S
 :rules ((S . ((a S b) (a S) (:e)))))
