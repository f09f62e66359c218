; The stack holds the surplus: Z for each extra 0, or N for each extra 1.
(gen-pda
 :states (start count done)
 :alphabet (0 1)
 :stack-alphabet ($ Z N)
 :start-state start
 :accept-states (done)
 :transition-fun (((start :e :e) . ((count $)))
                  ((count 0 :e) . ((count Z))) ((count 0 N) . ((count :e))) ((count 1 :e) . ((count N)))
                  ((count 1 Z) . ((count :e))) ((count :e $) . ((done :e)))))
