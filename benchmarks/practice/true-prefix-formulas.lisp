; Boolean formulas in prefix notation that are true, over 0, 1, n for not, and & for and.
(gen-cfg
 :name reference
 :variables (True False)
 :alphabet (0 1 n &)
 :start True
 :rules ((True . ((1) (n False) (& True True)))
         (False . ((0) (n True) (& False False) (& False True) (& True False)))))

; Lets the second operand be any formula once the first is false.
(gen-cfg
 :name short-circuit
 :variables (Yes No Any)
 :alphabet (0 1 n &)
 :start Yes
 :rules ((Yes . ((1) (n No) (& Yes Yes)))
         (No . ((0) (n Yes) (& No Any) (& Yes No)))
         (Any . ((0) (1) (n Any) (& Any Any)))))

; Stacks the pending operators, and reduces them whenever a value is complete.
(gen-pda
 :name evaluate
 :states (start read low high done)
 :alphabet (0 1 n &)
 :stack-alphabet (Z N A F K)
 :start-state start
 :accept-states (done)
 :transition-fun (((start :e :e) . ((read Z)))
                  ((read n :e) . ((read N))) ((read & :e) . ((read A))) ((read 0 :e) . ((low :e)))
                  ((read 1 :e) . ((high :e)))
                  ((low :e N) . ((high :e))) ((low :e A) . ((read F))) ((low :e K) . ((low :e)))
                  ((low :e F) . ((low :e)))
                  ((high :e N) . ((low :e))) ((high :e A) . ((read K))) ((high :e K) . ((high :e)))
                  ((high :e F) . ((low :e))) ((high :e Z) . ((done :e)))))
