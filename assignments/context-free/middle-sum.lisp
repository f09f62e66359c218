; The words a^i b^(i+k) c^k, as a^i b^i followed by b^k c^k.
(gen-cfg
 :variables (S Left Right)
 :alphabet (a b c)
 :start S
 :rules ((S . ((Left Right)))
         (Left . ((a Left b) (:e)))
         (Right . ((b Right c) (:e)))))
