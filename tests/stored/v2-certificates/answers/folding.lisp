(gen-cfg
 :name innermost-mismatch
 :variables (S P L)
 :alphabet (a b)
 :start S
 :rules ((S . ((L S L) (a P b) (b P a)))
         (P . ((a P a) (b P b) (L) (:e)))
         (L . ((a) (b)))))
