; Mistake: a b after an odd number of a's resets the count.
(gen-dfa
 :states (even even-b odd)
 :alphabet (a b)
 :start even
 :accept (even-b)
 :transition-fun (((even a) . odd) ((even b) . even-b)
                  ((even-b a) . odd) ((even-b b) . even-b)
                  ((odd a) . even) ((odd b) . even)))
