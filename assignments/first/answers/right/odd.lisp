; Counts the 1s modulo 4.
(gen-dfa
 :states (zero one two three)
 :alphabet (0 1)
 :start zero
 :accept (one three)
 :transition-fun (((zero 0) . zero) ((zero 1) . one)
                  ((one 0) . one) ((one 1) . two)
                  ((two 0) . two) ((two 1) . three)
                  ((three 0) . three) ((three 1) . zero)))
