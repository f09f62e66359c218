; Postfix expressions over the operand x, with the binary operators + and *.
(gen-cfg
 :name reference
 :variables (E)
 :alphabet (x + *)
 :start E
 :rules ((E . ((E E +) (E E *) (x)))))

; Runs a calculator: an operator takes two values and leaves one, and one must remain.
(gen-pda
 :name evaluate
 :states (start scan second last done)
 :alphabet (x + *)
 :stack-alphabet (Z V)
 :start-state start
 :accept-states (done)
 :transition-fun (((start :e :e) . ((scan Z)))
                  ((scan x :e) . ((scan V))) ((scan + V) . ((second :e))) ((scan * V) . ((second :e)))
                  ((scan :e V) . ((last :e)))
                  ((second :e V) . ((scan V)))
                  ((last :e Z) . ((done :e)))))

; After the first x, each x opens a bracket and each operator closes one.
(gen-cfg
 :name as-brackets
 :variables (S D Op)
 :alphabet (x + *)
 :start S
 :rules ((S . ((x D)))
         (D . ((x D Op) (D D) (:e)))
         (Op . ((+) (*)))))

; Deterministic: counts the operands beyond the first, and accepts when there are none.
(gen-pda
 :name spare-operands
 :states (start empty complete pending)
 :alphabet (x + *)
 :stack-alphabet (First X)
 :start-state start
 :accept-states (complete)
 :transition-fun (((start :e :e) . ((empty :e)))
                  ((empty x :e) . ((complete :e)))
                  ((complete x :e) . ((pending First)))
                  ((pending x :e) . ((pending X))) ((pending + X) . ((pending :e)))
                  ((pending * X) . ((pending :e))) ((pending + First) . ((complete :e)))
                  ((pending * First) . ((complete :e)))))
