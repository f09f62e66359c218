; The complement of a^n b^n: every word over a and b that is not of that form.
(gen-cfg
 :name reference
 :variables (S Off As Bs Any)
 :alphabet (a b)
 :start S
 :rules ((S . ((Any b a Any) (Off)))
         (Off . ((a Off b) (As) (Bs)))
         (As . ((a As) (a)))
         (Bs . ((b Bs) (b)))
         (Any . ((a Any) (b Any) (:e)))))

; Peels matching a and b off the ends, until the rest starts with b or ends with a.
(gen-cfg
 :name peel-until-wrong
 :variables (S Any)
 :alphabet (a b)
 :start S
 :rules ((S . ((a S b) (b Any) (Any a)))
         (Any . ((Any a) (Any b) (:e)))))

; Runs the deterministic counter for a^n b^n with a sink, and accepts in the other states.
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
