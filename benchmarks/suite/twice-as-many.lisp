; Words with exactly twice as many a as b.
(gen-pda
 :name reference
 :states (start count second done)
 :alphabet (a b)
 :stack-alphabet (Z P N)
 :start-state start
 :accept-states (done)
 :transition-fun (((start :e :e) . ((count Z)))
                  ((count a Z) . ((count (P Z)))) ((count a P) . ((count (P P)))) ((count a N) . ((count :e)))
                  ((count b Z) . ((count (N N Z)))) ((count b N) . ((count (N N N))))
                  ((count b P) . ((second :e))) ((count :e Z) . ((done :e)))
                  ((second :e P) . ((count :e))) ((second :e Z) . ((count (N Z))))))

; Places two a and one b in each of their three orders, with words of the language between them.
(gen-cfg
 :name three-orders
 :variables (S)
 :alphabet (a b)
 :start S
 :rules ((S . ((a S a S b) (a S b S a) (b S a S a) (S S) (:e)))))

; Counts every second a against one b, and guesses when to cancel.
(gen-pda
 :name pairs-of-a
 :states (start even odd done)
 :alphabet (a b)
 :stack-alphabet (Z Pair Bee)
 :start-state start
 :accept-states (done)
 :transition-fun (((start :e :e) . ((even Z)))
                  ((even a :e) . ((odd :e))) ((even b :e) . ((even Bee))) ((even b Pair) . ((even :e)))
                  ((even :e Z) . ((done :e)))
                  ((odd a :e) . ((even Pair))) ((odd a Bee) . ((even :e))) ((odd b :e) . ((odd Bee)))
                  ((odd b Pair) . ((odd :e)))))
