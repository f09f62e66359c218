; Binary words with at least three 1s.
(gen-cfg
 :name reference
 :variables (S Any)
 :alphabet (0 1)
 :start S
 :rules ((S . ((Any 1 Any 1 Any 1 Any)))
         (Any . ((0 Any) (1 Any) (:e)))))

; Reads from the left, with a variable for each number of 1s seen.
(gen-cfg
 :name count-in-variables
 :variables (S One Two Rest)
 :alphabet (0 1)
 :start S
 :rules ((S . ((0 S) (1 One)))
         (One . ((0 One) (1 Two)))
         (Two . ((0 Two) (1 Rest)))
         (Rest . ((0 Rest) (1 Rest) (:e)))))

; Pushes every 1, and at the end pops three of them.
(gen-pda
 :name push-then-pop-three
 :states (start read one two done)
 :alphabet (0 1)
 :stack-alphabet (X)
 :start-state start
 :accept-states (done)
 :transition-fun (((start :e :e) . ((read :e))) ((read 0 :e) . ((read :e))) ((read 1 :e) . ((read X)))
                  ((read :e X) . ((one :e))) ((one :e X) . ((two :e))) ((two :e X) . ((done :e)))))
