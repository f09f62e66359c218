; Matches may overlap.
(gen-mealy :states (a b c) :alphabet (0 1) :output-alphabet (0 1) :start a
 :transition-fun ((a 0 a 0) (a 1 b 0) (b 0 c 0) (b 1 b 0) (c 0 a 0) (c 1 b 1)))
