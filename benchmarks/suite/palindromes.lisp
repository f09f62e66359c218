; Words that read the same backwards.
(gen-pda
 :name reference
 :states (start push pop done)
 :alphabet (a b)
 :stack-alphabet (Z a b)
 :start-state start
 :accept-states (done)
 :transition-fun (((start :e :e) . ((push Z)))
                  ((push a :e) . ((push a) (pop :e))) ((push b :e) . ((push b) (pop :e)))
                  ((push :e :e) . ((pop :e)))
                  ((pop a a) . ((pop :e))) ((pop b b) . ((pop :e))) ((pop :e Z) . ((done :e)))))

; Adds the same letter at both ends.
(gen-cfg
 :name outside-in
 :variables (S)
 :alphabet (a b)
 :start S
 :rules ((S . ((a S a) (b S b) (a) (b) (:e)))))

; Peels whole runs off both ends: the runs alternate, and the middle one has any length.
(gen-cfg
 :name run-by-run
 :variables (S EndsA EndsB)
 :alphabet (a b)
 :start S
 :rules ((S . ((EndsA) (EndsB) (:e)))
         (EndsA . ((a EndsA a) (a EndsB a) (a a) (a)))
         (EndsB . ((b EndsB b) (b EndsA b) (b b) (b)))))

; Pushes every letter, and turns at a doubled letter or by dropping the top one.
(gen-pda
 :name centre-on-the-stack
 :states (start push pop done)
 :alphabet (a b)
 :stack-alphabet (Z X Y)
 :start-state start
 :accept-states (done)
 :transition-fun (((start :e :e) . ((done :e) (push Z)))
                  ((push a :e) . ((push X))) ((push b :e) . ((push Y))) ((push a X) . ((pop :e)))
                  ((push b Y) . ((pop :e))) ((push :e X) . ((pop :e))) ((push :e Y) . ((pop :e)))
                  ((pop a X) . ((pop :e))) ((pop b Y) . ((pop :e))) ((pop :e Z) . ((done :e)))))
