; It writes nothing on an empty tape.
(gen-tm :states (s t yes no) :alphabet (1) :tape-alphabet (1 nil)
 :start-state s :accept-state yes :reject-state no
 :transition-fun ((s 1 t 1 L) (t nil yes 1 S)))
