; Words with as many a as b.
(gen-pda
 :name reference
 :states (start count done)
 :alphabet (a b)
 :stack-alphabet (Z P N)
 :start-state start
 :accept-states (done)
 :transition-fun (((start :e :e) . ((count Z)))
                  ((count a Z) . ((count (P Z)))) ((count a P) . ((count (P P)))) ((count a N) . ((count :e)))
                  ((count b Z) . ((count (N Z)))) ((count b N) . ((count (N N)))) ((count b P) . ((count :e)))
                  ((count :e Z) . ((done :e)))))

; Wraps a balanced word in opposite letters, or joins two balanced words.
(gen-cfg
 :name ambiguous-grammar
 :variables (S)
 :alphabet (a b)
 :start S
 :rules ((S . ((a S b) (b S a) (S S) (:e)))))

; NeedA derives the words with one a too many, NeedB those with one b too many.
(gen-cfg
 :name one-letter-owed
 :variables (S NeedA NeedB)
 :alphabet (a b)
 :start S
 :rules ((S . ((a NeedB) (b NeedA) (:e)))
         (NeedA . ((a S) (b NeedA NeedA)))
         (NeedB . ((b S) (a NeedB NeedB)))))

; Deterministic: the stack holds the size of the difference, the state its sign.
(gen-pda
 :name sign-in-the-state
 :states (start level more-a more-b)
 :alphabet (a b)
 :stack-alphabet (First X)
 :start-state start
 :accept-states (level)
 :transition-fun (((start :e :e) . ((level :e)))
                  ((level a :e) . ((more-a First))) ((level b :e) . ((more-b First)))
                  ((more-a a :e) . ((more-a X))) ((more-a b X) . ((more-a :e))) ((more-a b First) . ((level :e)))
                  ((more-b b :e) . ((more-b X))) ((more-b a X) . ((more-b :e))) ((more-b a First) . ((level :e)))))
