; Mistake: accepts without checking that the stack is empty, so 0s may be left over.
(gen-pda
 :states (start zeros ones)
 :alphabet (0 1)
 :stack-alphabet (X)
 :start-state start
 :accept-states (ones)
 :transition-fun (((start :e :e) . ((zeros :e)))
                  ((zeros 0 :e) . ((zeros X))) ((zeros :e :e) . ((ones :e)))
                  ((ones 1 X) . ((ones :e)))))
