; The words a^i b^j with i different from j.
(gen-cfg
 :name reference
 :variables (S As Bs)
 :alphabet (a b)
 :start S
 :rules ((S . ((a S b) (As) (Bs)))
         (As . ((a As) (a)))
         (Bs . ((b Bs) (b)))))

; Pops an a for each b, and rejects only at the moment of equality.
(gen-pda
 :name deterministic-counter
 :states (start empty only-a fewer-b level more-b)
 :alphabet (a b)
 :stack-alphabet (First X)
 :start-state start
 :accept-states (only-a fewer-b more-b)
 :transition-fun (((start :e :e) . ((empty :e)))
                  ((empty a :e) . ((only-a First))) ((empty b :e) . ((more-b :e)))
                  ((only-a a :e) . ((only-a X))) ((only-a b X) . ((fewer-b :e))) ((only-a b First) . ((level :e)))
                  ((fewer-b b X) . ((fewer-b :e))) ((fewer-b b First) . ((level :e)))
                  ((level b :e) . ((more-b :e)))
                  ((more-b b :e) . ((more-b :e)))))

; Adds extra a on the left, or extra b on the right, of a matched core.
(gen-cfg
 :name surplus-outside
 :variables (S Left Right Core)
 :alphabet (a b)
 :start S
 :rules ((S . ((Left) (Right)))
         (Left . ((a Left) (a Core)))
         (Right . ((Right b) (Core b)))
         (Core . ((a Core b) (:e)))))
