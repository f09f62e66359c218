; Keeps the first symbol at the bottom of the stack, in a form of its own.
(gen-pda
 :states (start first push pop done)
 :alphabet (a b c)
 :stack-alphabet (First-A First-B A B)
 :start-state start
 :accept-states (done)
 :transition-fun (((start :e :e) . ((first :e)))
                  ((first a :e) . ((push First-A))) ((first b :e) . ((push First-B)))
                  ((first c :e) . ((done :e)))
                  ((push a :e) . ((push A))) ((push b :e) . ((push B))) ((push c :e) . ((pop :e)))
                  ((pop a A) . ((pop :e))) ((pop b B) . ((pop :e))) ((pop a First-A) . ((done :e)))
                  ((pop b First-B) . ((done :e)))))
