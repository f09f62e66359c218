; The words with an odd number of 1s.
(gen-dfa
 :states (even odd)
 :alphabet (0 1)
 :start even
 :accept (odd)
 :transition-fun (((even 0) . even) ((even 1) . odd)
                  ((odd 0) . odd) ((odd 1) . even)))
