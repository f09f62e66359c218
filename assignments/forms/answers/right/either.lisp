; It accepts by empty stack.
(gen-pda :states (s p q) :alphabet (a b) :stack-alphabet (x z) :start-stack z :start s :accept ()
 :transition-fun ((s a z (p x)) (p a :e (p x)) (p b x (q :e)) (q b x (q :e))))
