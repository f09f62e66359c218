(gen-nfa :states (p q) :alphabet (a b) :start p :accept (p q)
 :transition-fun ((p a p) (p b q) (q b q)))
