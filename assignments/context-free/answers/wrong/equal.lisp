; Mistake: counts only a surplus of 0s, so the 1s can never be ahead.
(gen-pda
 :states (start count done)
 :alphabet (0 1)
 :stack-alphabet ($ Z)
 :start-state start
 :accept-states (done)
 :transition-fun (((start :e :e) . ((count $)))
                  ((count 0 :e) . ((count Z))) ((count 1 Z) . ((count :e))) ((count :e $) . ((done :e)))))
