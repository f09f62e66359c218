; The words a^i b^j c^k with i different from j or j different from k.
(gen-cfg
 :name reference
 :variables (S DiffAB DiffBC As Bs Cs)
 :alphabet (a b c)
 :start S
 :rules ((S . ((DiffAB Cs) (As DiffBC)))
         (DiffAB . ((a DiffAB b) (a As) (b Bs)))
         (DiffBC . ((b DiffBC c) (b Bs) (c Cs)))
         (As . ((a As) (:e)))
         (Bs . ((b Bs) (:e)))
         (Cs . ((c Cs) (:e)))))

; One case for each of i > j, i < j, j > k and j < k, around a matched core.
(gen-cfg
 :name four-inequalities
 :variables (S EqAB EqBC SomeA SomeB SomeC AnyA AnyC)
 :alphabet (a b c)
 :start S
 :rules ((S . ((SomeA EqAB AnyC) (EqAB SomeB AnyC) (AnyA SomeB EqBC) (AnyA EqBC SomeC)))
         (EqAB . ((a EqAB b) (:e)))
         (EqBC . ((b EqBC c) (:e)))
         (SomeA . ((a) (SomeA a)))
         (SomeB . ((b) (SomeB b)))
         (SomeC . ((c) (SomeC c)))
         (AnyA . ((SomeA) (:e)))
         (AnyC . ((SomeC) (:e)))))

; Guesses which two blocks to compare, and looks for something left on the stack or in the input.
(gen-pda
 :name guess-the-pair
 :states (start a1 a2 b1 tail more-b b2 c2 fewer-c more-c)
 :alphabet (a b c)
 :stack-alphabet (Z X)
 :start-state start
 :accept-states (tail more-c fewer-c)
 :transition-fun (((start :e :e) . ((a1 Z) (a2 Z))) ((a1 a :e) . ((a1 X))) ((a1 :e :e) . ((b1 :e)))
                  ((b1 b X) . ((b1 :e))) ((b1 :e X) . ((tail :e))) ((b1 b Z) . ((more-b :e)))
                  ((more-b b :e) . ((more-b :e))) ((more-b :e :e) . ((tail :e))) ((tail c :e) . ((tail :e)))
                  ((a2 a :e) . ((a2 :e))) ((a2 :e :e) . ((b2 :e))) ((b2 b :e) . ((b2 X))) ((b2 :e :e) . ((c2 :e)))
                  ((c2 c X) . ((c2 :e))) ((c2 :e X) . ((fewer-c :e))) ((c2 c Z) . ((more-c :e)))
                  ((more-c c :e) . ((more-c :e)))))
