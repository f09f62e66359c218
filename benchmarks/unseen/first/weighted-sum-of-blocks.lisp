; The words a^n b^m c^k with k = n + 2m.
(gen-pda
 :name reference
 :states (start as bs extra cs done)
 :alphabet (a b c)
 :stack-alphabet (Z X)
 :start-state start
 :accept-states (done)
 :transition-fun (((start :e :e) . ((as Z))) ((as a :e) . ((as X))) ((as :e :e) . ((bs :e)))
                  ((bs b :e) . ((extra X))) ((bs :e :e) . ((cs :e))) ((extra :e :e) . ((bs X)))
                  ((cs c X) . ((cs :e))) ((cs :e Z) . ((done :e)))))

; Pairs each a with one c outside, and each b with two c inside.
(gen-cfg
 :name nested-rules
 :variables (S Inner)
 :alphabet (a b c)
 :start S
 :rules ((S . ((a S c) (Inner)))
         (Inner . ((b Inner c c) (:e)))))

; Pushes the letters as they are, and spends two c on a pushed b; deterministic.
(gen-pda
 :name pop-at-two-speeds
 :states (start empty as bs cs done half last)
 :alphabet (a b c)
 :stack-alphabet (FirstA FirstB X Y)
 :start-state start
 :accept-states (empty done)
 :transition-fun (((start :e :e) . ((empty :e))) ((empty a :e) . ((as FirstA))) ((empty b :e) . ((bs FirstB)))
                  ((as a :e) . ((as X))) ((as b :e) . ((bs Y))) ((as c X) . ((cs :e))) ((as c FirstA) . ((done :e)))
                  ((bs b :e) . ((bs Y))) ((bs c Y) . ((half :e))) ((bs c FirstB) . ((last :e)))
                  ((half c :e) . ((cs :e))) ((last c :e) . ((done :e))) ((cs c Y) . ((half :e)))
                  ((cs c FirstB) . ((last :e))) ((cs c X) . ((cs :e))) ((cs c FirstA) . ((done :e)))))
