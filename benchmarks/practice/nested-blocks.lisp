; The words a^n b^m c^m d^n with n and m at least 1.
(gen-cfg
 :name reference
 :variables (S Inner)
 :alphabet (a b c d)
 :start S
 :rules ((S . ((a S d) (a Inner d)))
         (Inner . ((b Inner c) (b c)))))

; Pushes X for a and Y for b, and pops Y for c and X for d.
(gen-pda
 :name two-stack-symbols
 :states (start first as bs cs ds done)
 :alphabet (a b c d)
 :stack-alphabet (Z X Y)
 :start-state start
 :accept-states (done)
 :transition-fun (((start :e :e) . ((first Z)))
                  ((first a :e) . ((as X)))
                  ((as a :e) . ((as X))) ((as b :e) . ((bs Y)))
                  ((bs b :e) . ((bs Y))) ((bs c Y) . ((cs :e)))
                  ((cs c Y) . ((cs :e))) ((cs d X) . ((ds :e)))
                  ((ds d X) . ((ds :e))) ((ds :e Z) . ((done :e)))))

; Starts from abcd, and makes the extra pairs optional.
(gen-cfg
 :name shortest-word-first
 :variables (S Outer Inner)
 :alphabet (a b c d)
 :start S
 :rules ((S . ((a Outer d)))
         (Outer . ((a Outer d) (b Inner c)))
         (Inner . ((b Inner c) (:e)))))
