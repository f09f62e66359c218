; The words without 00: every 0 but a last one is followed by a 1.
(gen-regex :alphabet (0 1) :regex "(1|01)*0?")
