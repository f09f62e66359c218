; Mistake: the two halves cannot be empty, so it misses the words with i = 0 or k = 0.
(gen-cfg
 :variables (S Left Right)
 :alphabet (a b c)
 :start S
 :rules ((S . ((Left Right)))
         (Left . ((a Left b) (a b)))
         (Right . ((b Right c) (b c)))))
