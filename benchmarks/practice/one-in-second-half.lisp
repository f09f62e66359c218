; The words uv over 0 and 1 where v contains a 1 and is no longer than u.
(gen-cfg
 :name reference
 :variables (S Bit)
 :alphabet (0 1)
 :start S
 :rules ((S . ((Bit S Bit) (Bit S) (Bit 1)))
         (Bit . ((0) (1)))))

; Counts u, and pops once for each letter of v while watching for a 1.
(gen-pda
 :name guess-the-cut
 :states (start u v done)
 :alphabet (0 1)
 :stack-alphabet (Z X)
 :start-state start
 :accept-states (done)
 :transition-fun (((start :e :e) . ((u Z)))
                  ((u 0 :e) . ((u X))) ((u 1 :e) . ((u X))) ((u :e :e) . ((v :e)))
                  ((v 0 X) . ((v :e))) ((v 1 X) . ((done :e)))
                  ((done 0 X) . ((done :e))) ((done 1 X) . ((done :e)))))

; Finds the last 1, and puts more letters before it than there are zeros after it.
(gen-cfg
 :name last-one
 :variables (S Core Any)
 :alphabet (0 1)
 :start S
 :rules ((S . ((Any Core)))
         (Core . ((0 Core 0) (1 Core 0) (0 1) (1 1)))
         (Any . ((0 Any) (1 Any) (:e)))))
