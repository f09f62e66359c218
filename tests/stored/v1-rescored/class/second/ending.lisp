(gen-dfa :states (a b) :alphabet (0 1) :start a :accept (b)
 :transition-fun ((a 0 a) (a 1 b) (b 0 b) (b 1 b)))
