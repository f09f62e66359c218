; Words in which the number of a is different from the number of b.
(gen-pda
 :name reference
 :states (start count pa pb done)
 :alphabet (a b)
 :stack-alphabet (Z P N)
 :start-state start
 :accept-states (done)
 :transition-fun (((start :e :e) . ((count Z)))
                  ((count a Z) . ((pa Z))) ((count b Z) . ((pb Z))) ((count a P) . ((pa P)))
                  ((count b N) . ((pb N))) ((count a N) . ((count :e))) ((count b P) . ((count :e)))
                  ((count :e P) . ((done :e))) ((count :e N) . ((done :e)))
                  ((pa :e :e) . ((count P)))
                  ((pb :e :e) . ((count N)))))

; Puts one or more spare copies of the same letter between balanced pieces.
(gen-cfg
 :name balanced-pieces
 :variables (S MoreA MoreB Even)
 :alphabet (a b)
 :start S
 :rules ((S . ((MoreA) (MoreB)))
         (MoreA . ((Even a MoreA) (Even a Even)))
         (MoreB . ((Even b MoreB) (Even b Even)))
         (Even . ((a Even b Even) (b Even a Even) (:e)))))

; Keeps the size of the difference on the stack and its sign in the state.
(gen-pda
 :name sign-in-the-state
 :states (start level plus minus)
 :alphabet (a b)
 :stack-alphabet (Z F X)
 :start-state start
 :accept-states (plus minus)
 :transition-fun (((start :e :e) . ((level Z)))
                  ((level a :e) . ((plus F))) ((level b :e) . ((minus F)))
                  ((plus a :e) . ((plus X))) ((plus b X) . ((plus :e))) ((plus b F) . ((level :e)))
                  ((minus b :e) . ((minus X))) ((minus a X) . ((minus :e))) ((minus a F) . ((level :e)))))
