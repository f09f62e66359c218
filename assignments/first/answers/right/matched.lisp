; Marks the first 0 instead of the bottom of the stack, and never guesses.
(gen-pda
 :states (start empty zeros ones done)
 :alphabet (0 1)
 :stack-alphabet (First X)
 :start-state start
 :accept-states (empty done)
 :transition-fun (((start :e :e) . ((empty :e)))
                  ((empty 0 :e) . ((zeros First)))
                  ((zeros 0 :e) . ((zeros X))) ((zeros 1 X) . ((ones :e))) ((zeros 1 First) . ((done :e)))
                  ((ones 1 X) . ((ones :e))) ((ones 1 First) . ((done :e)))))
