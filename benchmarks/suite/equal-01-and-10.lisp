; Words in which 01 and 10 occur equally often.
(gen-dfa
 :name reference
 :states (start level0 ahead level1 behind)
 :alphabet (0 1)
 :start start
 :accept (start level0 level1)
 :transition-fun (((start 0) . level0) ((start 1) . level1)
                  ((level0 0) . level0) ((level0 1) . ahead)
                  ((ahead 1) . ahead) ((ahead 0) . level0)
                  ((level1 1) . level1) ((level1 0) . behind)
                  ((behind 0) . behind) ((behind 1) . level1)))

; Remembers the first symbol and guesses the last, which must be the same.
(gen-nfa
 :name same-first-and-last
 :states (start first0 first1 end)
 :alphabet (0 1)
 :start start
 :accept (start end)
 :transition-fun (((start 0) . (end first0)) ((start 1) . (end first1))
                  ((first0 0) . (first0 end)) ((first0 1) . (first0))
                  ((first1 0) . (first1)) ((first1 1) . (first1 end))))

; The word is empty or has an odd number of runs.
(gen-regex
 :name odd-number-of-runs
 :alphabet (0 1)
 :regex "ε|0+(1+0+)*|1+(0+1+)*")
