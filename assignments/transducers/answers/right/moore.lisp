; d is b, entered with the output 1.
(gen-moore :states (a b c d) :alphabet (0 1) :output-alphabet (0 1) :start a
 :output-fun ((a . 0) (b . 0) (c . 0) (d . 1))
 :transition-fun ((a 0 a) (a 1 b) (b 0 c) (b 1 b) (c 0 a) (c 1 d) (d 0 c) (d 1 b)))
