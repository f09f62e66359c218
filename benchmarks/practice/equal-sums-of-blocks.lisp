; The words a^i b^j c^k d^l with i + j = k + l.
(gen-pda
 :name reference
 :states (start as bs cs ds done)
 :alphabet (a b c d)
 :stack-alphabet (Z X)
 :start-state start
 :accept-states (done)
 :transition-fun (((start :e :e) . ((as Z)))
                  ((as a :e) . ((as X))) ((as :e :e) . ((bs :e)))
                  ((bs b :e) . ((bs X))) ((bs :e :e) . ((cs :e)))
                  ((cs c X) . ((cs :e))) ((cs :e :e) . ((ds :e)))
                  ((ds d X) . ((ds :e))) ((ds :e Z) . ((done :e)))))

; Pairs a with d, then a with c or b with d, and lastly b with c.
(gen-cfg
 :name pair-from-outside
 :variables (S AC BD BC)
 :alphabet (a b c d)
 :start S
 :rules ((S . ((a S d) (AC) (BD)))
         (AC . ((a AC c) (BC)))
         (BD . ((b BD d) (BC)))
         (BC . ((b BC c) (:e)))))

; Adds one letter at each end in every rule, remembering which letters are still allowed.
(gen-cfg
 :name one-pair-a-step
 :variables (S NoD NoA Core)
 :alphabet (a b c d)
 :start S
 :rules ((S . ((a S d) (a NoD c) (b NoA d) (b Core c) (:e)))
         (NoD . ((a NoD c) (b Core c) (:e)))
         (NoA . ((b NoA d) (b Core c) (:e)))
         (Core . ((b Core c) (:e)))))
