; The words with an even number of a's that end in b.
(gen-dfa
 :states (even even-b odd)
 :alphabet (a b)
 :start even
 :accept (even-b)
 :transition-fun (((even a) . odd) ((even b) . even-b)
                  ((even-b a) . odd) ((even-b b) . even-b)
                  ((odd a) . even) ((odd b) . odd)))
