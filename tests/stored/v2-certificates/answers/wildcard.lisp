(gen-pda
 :name flip-the-counter
 :states (start empty as bs level sink)
 :alphabet (a b)
 :stack-alphabet (Z F X)
 :start-state start
 :accept-states (as bs sink)
 :transition-fun (((start :e :e) . ((empty Z)))
                  ((empty a :e) . ((as F))) ((empty b :e) . ((sink :e)))
                  ((as a :e) . ((as X))) ((as b X) . ((bs :e))) ((as b F) . ((level :e)))
                  ((bs b X) . ((bs :e))) ((bs b F) . ((level :e))) ((bs a :e) . ((sink :e)))
                  ((level a :e) . ((sink :e))) ((level b :e) . ((sink :e)))
                  ((sink a :e) . ((sink :e))) ((sink b :e) . ((sink :e)))))
