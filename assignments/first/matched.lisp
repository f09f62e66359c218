; The words 0^n 1^n: pushes an X for each 0, and pops one for each 1.
(gen-pda
 :states (start zeros ones done)
 :alphabet (0 1)
 :stack-alphabet ($ X)
 :start-state start
 :accept-states (done)
 :transition-fun (((start :e :e) . ((zeros $)))
                  ((zeros 0 :e) . ((zeros X))) ((zeros :e :e) . ((ones :e)))
                  ((ones 1 X) . ((ones :e))) ((ones :e $) . ((done :e)))))
