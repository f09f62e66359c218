; Binary numerals, most significant bit first, of multiples of 3; the empty word counts as 0.
(gen-dfa
 :name reference
 :states (r0 r1 r2)
 :alphabet (0 1)
 :start r0
 :accept (r0)
 :transition-fun (((r0 0) . r0) ((r0 1) . r1)
                  ((r1 0) . r2) ((r1 1) . r0)
                  ((r2 0) . r1) ((r2 1) . r2)))

; Adds and subtracts the bits in turn, modulo 3.
(gen-dfa
 :name alternating-sum
 :states (plus0 plus1 plus2 minus0 minus1 minus2)
 :alphabet (0 1)
 :start plus0
 :accept (plus0 minus0)
 :transition-fun (((plus0 0) . minus0) ((plus0 1) . minus1)
                  ((plus1 0) . minus1) ((plus1 1) . minus2)
                  ((plus2 0) . minus2) ((plus2 1) . minus0)
                  ((minus0 0) . plus0) ((minus0 1) . plus2)
                  ((minus1 0) . plus1) ((minus1 1) . plus0)
                  ((minus2 0) . plus2) ((minus2 1) . plus1)))

; Strings together the multiples of 3 that have no shorter multiple as a prefix.
(gen-regex
 :name shortest-multiples
 :alphabet (0 1)
 :regex "(0|1(01*0)*1)*")
