(gen-tm :states (p q yes no) :alphabet (a) :tape-alphabet (a nil) :start p :accept yes :reject-state no
 :transition-fun ((p a q a R) (q a p a R) (p nil yes nil S)))
