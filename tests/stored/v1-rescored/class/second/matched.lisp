(gen-cfg :variables (S) :alphabet (0 1) :start S :rules ((S (0 S 1) (0 1))))
