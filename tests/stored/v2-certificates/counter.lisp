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
