; The words that end in ab or ba: guesses where the last two symbols begin.
(gen-nfa
 :states (wait saw-a saw-b done)
 :alphabet (a b)
 :start wait
 :accept (done)
 :transition-fun (((wait a) . (wait saw-a)) ((wait b) . (wait saw-b))
                  ((saw-a b) . (done))
                  ((saw-b a) . (done))))
