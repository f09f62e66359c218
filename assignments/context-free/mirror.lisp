; A word, c, and the word reversed: pushes up to the c, then pops what it reads.
(gen-pda
 :states (start push pop done)
 :alphabet (a b c)
 :stack-alphabet ($ A B)
 :start-state start
 :accept-states (done)
 :transition-fun (((start :e :e) . ((push $)))
                  ((push a :e) . ((push A))) ((push b :e) . ((push B))) ((push c :e) . ((pop :e)))
                  ((pop a A) . ((pop :e))) ((pop b B) . ((pop :e))) ((pop :e $) . ((done :e)))))
