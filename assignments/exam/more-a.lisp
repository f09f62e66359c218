; The words a^i b^j with i > j: matched pairs around at least one more a.
(gen-cfg
 :variables (S)
 :alphabet (a b)
 :start S
 :rules ((S . ((a S b) (a S) (a)))))
