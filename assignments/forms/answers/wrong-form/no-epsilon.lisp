; The ε-move is still there.
(gen-nfa :states (p q) :alphabet (a b) :start p :accept (q)
 :transition-fun ((p a p) (p :e q) (q b q)))
