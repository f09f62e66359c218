; The words w$x, with w and x over a and b, where the reverse of w is a substring of x.
(gen-cfg
 :name reference
 :variables (S Mirror Any)
 :alphabet (a b $)
 :start S
 :rules ((S . ((Mirror Any)))
         (Mirror . ((a Mirror a) (b Mirror b) ($ Any)))
         (Any . ((a Any) (b Any) (:e)))))

; Pushes w, guesses where its reverse begins, and ignores what follows it.
(gen-pda
 :name skip-match-skip
 :states (start push skip match done)
 :alphabet (a b $)
 :stack-alphabet (Z a b)
 :start-state start
 :accept-states (done)
 :transition-fun (((start :e :e) . ((push Z)))
                  ((push a :e) . ((push a))) ((push b :e) . ((push b))) ((push $ :e) . ((skip :e)))
                  ((skip a :e) . ((skip :e))) ((skip b :e) . ((skip :e))) ((skip :e :e) . ((match :e)))
                  ((match a a) . ((match :e))) ((match b b) . ((match :e))) ((match :e Z) . ((done :e)))
                  ((done a :e) . ((done :e))) ((done b :e) . ((done :e)))))

; Grows the tail, then the mirrored part, then the gap, with one variable at a time.
(gen-cfg
 :name three-stages
 :variables (S Mirror Gap)
 :alphabet (a b $)
 :start S
 :rules ((S . ((S a) (S b) (Mirror)))
         (Mirror . ((a Mirror a) (b Mirror b) (Gap)))
         (Gap . ((Gap a) (Gap b) ($)))))
