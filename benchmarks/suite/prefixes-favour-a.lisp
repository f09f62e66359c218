; Words in which every prefix has at least as many a as b.
(gen-pda
 :name reference
 :states (start scan)
 :alphabet (a b)
 :stack-alphabet (X)
 :start-state start
 :accept-states (scan)
 :transition-fun (((start :e :e) . ((scan :e)))
                  ((scan a :e) . ((scan X))) ((scan b X) . ((scan :e)))))

; Each a may or may not be closed by a later b.
(gen-cfg
 :name dangling-else
 :variables (S)
 :alphabet (a b)
 :start S
 :rules ((S . ((a S) (a S b S) (:e)))))

; Balanced stretches, separated by the a that are never closed.
(gen-cfg
 :name unambiguous-grammar
 :variables (S D)
 :alphabet (a b)
 :start S
 :rules ((S . ((D) (D a S)))
         (D . ((D a D b) (:e)))))

; Pushes only the a that it guesses a b will close, and must empty the stack.
(gen-pda
 :name guess-the-closed
 :states (start scan done)
 :alphabet (a b)
 :stack-alphabet (Z X)
 :start-state start
 :accept-states (done)
 :transition-fun (((start :e :e) . ((scan Z)))
                  ((scan a :e) . ((scan :e) (scan X))) ((scan b X) . ((scan :e))) ((scan :e Z) . ((done :e)))))
