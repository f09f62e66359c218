; Mistake: forgets that the word may end in 0.
(gen-regex :alphabet (0 1) :regex "(1|01)*")
