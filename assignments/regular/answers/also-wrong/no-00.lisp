; Mistake: overlooks that 10 followed by 01 contains 00.
(gen-regex :alphabet (0 1) :regex "0|(1|01|10)*")
