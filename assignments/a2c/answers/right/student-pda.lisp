; Pushes one X for each 0, and pops one for every two 1s.
(gen-pda
 :name student-pda
 :states (start zeros ones second done)
 :alphabet (0 1)
 :stack-alphabet ($ X)
 :start-state start
 :accept-states (done)
 :transition-fun (((start :e :e) . ((zeros $)))
                  ((zeros 0 :e) . ((zeros X))) ((zeros :e :e) . ((ones :e)))
                  ((ones 1 X) . ((second :e))) ((ones :e $) . ((done :e)))
                  ((second 1 :e) . ((ones :e)))))
