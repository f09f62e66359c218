; Mistake: has the ratio backwards, with two 0s for each 1.
(gen-pda
 :name student-pda
 :states (start zeros second ones done)
 :alphabet (0 1)
 :stack-alphabet ($ X)
 :start-state start
 :accept-states (done)
 :transition-fun (((start :e :e) . ((zeros $)))
                  ((zeros 0 :e) . ((second X))) ((zeros :e :e) . ((ones :e)))
                  ((second 0 :e) . ((zeros :e)))
                  ((ones 1 X) . ((ones :e))) ((ones :e $) . ((done :e)))))
