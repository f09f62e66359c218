; Skips leading zeros, then keeps the remainder between -2 and 2.
(gen-dfa
 :states (leading zero plus1 plus2 minus2 minus1)
 :alphabet (0 1)
 :start leading
 :accept (leading zero)
 :transition-fun (((leading 0) . leading) ((leading 1) . plus1)
                  ((zero 0) . zero) ((zero 1) . plus1)
                  ((plus1 0) . plus2) ((plus1 1) . minus2)
                  ((plus2 0) . minus1) ((plus2 1) . zero)
                  ((minus2 0) . plus1) ((minus2 1) . plus2)
                  ((minus1 0) . minus2) ((minus1 1) . minus1)))
