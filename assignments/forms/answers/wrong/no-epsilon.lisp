; p reached q by an ε-move, so it should accept.
(gen-nfa :states (p q) :alphabet (a b) :start p :accept (q)
 :transition-fun ((p a p) (p b q) (q b q)))
