; Mistake: has no loop at the start, so nothing may come before the ending.
(gen-nfa
 :states (wait saw-a saw-b done)
 :alphabet (a b)
 :start wait
 :accept (done)
 :transition-fun (((wait a) . (saw-a)) ((wait b) . (saw-b))
                  ((saw-a b) . (done))
                  ((saw-b a) . (done))))
