; The words a^n b^m with n at most m + 3.
(gen-cfg
 :name reference
 :variables (S Opt Core)
 :alphabet (a b)
 :start S
 :rules ((S . ((Opt Opt Opt Core)))
         (Opt . ((a) (:e)))
         (Core . ((a Core b) (Core b) (:e)))))

; Matches a with b from outside, and leaves up to three a or any number of b in the middle.
(gen-cfg
 :name surplus-in-the-middle
 :variables (S Bs)
 :alphabet (a b)
 :start S
 :rules ((S . ((a S b) (a) (a a) (a a a) (Bs)))
         (Bs . ((b Bs) (:e)))))

; Reads the first three a without pushing, and demands a b for each later one.
(gen-pda
 :name three-free-letters
 :states (start a0 a1 a2 a3 bs done)
 :alphabet (a b)
 :stack-alphabet (Z X)
 :start-state start
 :accept-states (done)
 :transition-fun (((start :e :e) . ((a0 Z)))
                  ((a0 a :e) . ((a1 :e))) ((a0 :e :e) . ((bs :e)))
                  ((a1 a :e) . ((a2 :e))) ((a1 :e :e) . ((bs :e)))
                  ((a2 a :e) . ((a3 :e))) ((a2 :e :e) . ((bs :e)))
                  ((a3 a :e) . ((a3 X))) ((a3 :e :e) . ((bs :e)))
                  ((bs b X) . ((bs :e))) ((bs :e Z) . ((done :e)))
                  ((done b :e) . ((done :e)))))
