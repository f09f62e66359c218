; A block of at least one a, followed by a^n b^n.
(gen-cfg
 :variables (S Extra Pairs)
 :alphabet (a b)
 :start S
 :rules ((S . ((Extra Pairs)))
         (Extra . ((a Extra) (a)))
         (Pairs . ((a Pairs b) (:e)))))
