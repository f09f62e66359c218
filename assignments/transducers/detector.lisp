; Each state is the longest start of 101 that the input ends with.
(gen-mealy :states (none one one-zero) :alphabet (0 1) :output-alphabet (0 1) :start none
 :transition-fun (((none 0) . (none 0)) ((none 1) . (one 0))
                  ((one 0) . (one-zero 0)) ((one 1) . (one 0))
                  ((one-zero 0) . (none 0)) ((one-zero 1) . (one 1))))
