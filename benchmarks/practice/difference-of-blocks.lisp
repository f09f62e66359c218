; The words a^i b^j c^k where k is the absolute difference of i and j.
(gen-cfg
 :name reference
 :variables (S MoreA MoreB Pairs)
 :alphabet (a b c)
 :start S
 :rules ((S . ((MoreA) (Pairs MoreB)))
         (MoreA . ((a MoreA c) (Pairs)))
         (MoreB . ((b MoreB c) (:e)))
         (Pairs . ((a Pairs b) (:e)))))

; Cancels b against a, pushes any b left over, and pops what remains with the c.
(gen-pda
 :name leftover-on-the-stack
 :states (start as bs extra over cs done)
 :alphabet (a b c)
 :stack-alphabet (Z X)
 :start-state start
 :accept-states (done)
 :transition-fun (((start :e :e) . ((as Z)))
                  ((as a :e) . ((as X))) ((as :e :e) . ((bs :e)))
                  ((bs b X) . ((bs :e))) ((bs b Z) . ((extra Z))) ((bs :e :e) . ((cs :e)))
                  ((extra :e :e) . ((over X)))
                  ((over b :e) . ((over X))) ((over :e :e) . ((cs :e)))
                  ((cs c X) . ((cs :e))) ((cs :e Z) . ((done :e)))))

; Guesses whether i = j + k or j = i + k, and checks that equation.
(gen-pda
 :name guess-the-larger
 :states (start choose a1 b1 c1 a2 b2 b3 c2 done)
 :alphabet (a b c)
 :stack-alphabet (Z X Y)
 :start-state start
 :accept-states (done)
 :transition-fun (((start :e :e) . ((choose Z)))
                  ((choose :e :e) . ((a1 :e) (a2 :e)))
                  ((a1 a :e) . ((a1 X))) ((a1 :e :e) . ((b1 :e)))
                  ((b1 b X) . ((b1 :e))) ((b1 :e :e) . ((c1 :e)))
                  ((c1 c X) . ((c1 :e))) ((c1 :e Z) . ((done :e)))
                  ((a2 a :e) . ((a2 X))) ((a2 :e :e) . ((b2 :e)))
                  ((b2 b X) . ((b2 :e))) ((b2 :e Z) . ((b3 Z)))
                  ((b3 b :e) . ((b3 Y))) ((b3 :e :e) . ((c2 :e)))
                  ((c2 c Y) . ((c2 :e))) ((c2 :e Z) . ((done :e)))))
