; Mistake: pushes the same symbol for a and b, so it compares only the lengths.
(gen-pda
 :states (start push pop done)
 :alphabet (a b c)
 :stack-alphabet ($ X)
 :start-state start
 :accept-states (done)
 :transition-fun (((start :e :e) . ((push $)))
                  ((push a :e) . ((push X))) ((push b :e) . ((push X))) ((push c :e) . ((pop :e)))
                  ((pop a X) . ((pop :e))) ((pop b X) . ((pop :e))) ((pop :e $) . ((done :e)))))
