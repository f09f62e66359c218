; The words a^i b^j c^k with i < j or i < k.
(gen-pda
 :name reference
 :states (start as bs skip long-b long-c cs)
 :alphabet (a b c)
 :stack-alphabet (Z X)
 :start-state start
 :accept-states (long-b long-c)
 :transition-fun (((start :e :e) . ((as Z))) ((as a :e) . ((as X))) ((as :e :e) . ((bs :e) (skip :e)))
                  ((bs b X) . ((bs :e))) ((bs b Z) . ((long-b :e))) ((long-b b :e) . ((long-b :e)))
                  ((long-b c :e) . ((long-c :e))) ((skip b :e) . ((skip :e))) ((skip :e :e) . ((cs :e)))
                  ((cs c X) . ((cs :e))) ((cs c Z) . ((long-c :e))) ((long-c c :e) . ((long-c :e)))))

; One variable for i < j and one for i < k.
(gen-cfg
 :name union-of-two
 :variables (S LessB LessC Bs Cs)
 :alphabet (a b c)
 :start S
 :rules ((S . ((LessB Cs) (LessC)))
         (LessB . ((a LessB b) (LessB b) (b)))
         (LessC . ((a LessC c) (LessC c) (Bs c)))
         (Bs . ((b Bs) (:e)))
         (Cs . ((c Cs) (:e)))))

; An exactly matched core, followed by at least one more b or one more c.
(gen-cfg
 :name equal-core-and-surplus
 :variables (S EqAB EqAC Bs Cs)
 :alphabet (a b c)
 :start S
 :rules ((S . ((EqAB b Bs Cs) (EqAC c Cs)))
         (EqAB . ((a EqAB b) (:e)))
         (EqAC . ((a EqAC c) (Bs)))
         (Bs . ((Bs b) (:e)))
         (Cs . ((Cs c) (:e)))))
