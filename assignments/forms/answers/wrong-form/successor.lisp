; The head ends on the last symbol.
(gen-tm :states (s t yes no) :alphabet (1) :tape-alphabet (1 nil)
 :start-state s :accept-state yes :reject-state no
 :transition-fun ((s 1 s 1 R) (s nil yes 1 S)))
