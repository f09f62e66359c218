(gen-pda :states (p q) :alphabet (a) :stack-alphabet (z) :start-stack z :start p :accept (p)
 :transition-fun (((p a z) . ((q z))) ((q a z) . ((p z)))))
