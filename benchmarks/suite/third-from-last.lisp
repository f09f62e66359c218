; Words whose third symbol from the end is 1.
(gen-nfa
 :name reference
 :states (wait one two three)
 :alphabet (0 1)
 :start wait
 :accept (three)
 :transition-fun (((wait 0) . (wait)) ((wait 1) . (wait one))
                  ((one 0) . (two)) ((one 1) . (two))
                  ((two 0) . (three)) ((two 1) . (three))))

; Remembers the last three symbols.
(gen-dfa
 :name sliding-window
 :states (w000 w001 w010 w011 w100 w101 w110 w111)
 :alphabet (0 1)
 :start w000
 :accept (w100 w101 w110 w111)
 :transition-fun (((w000 0) . w000) ((w000 1) . w001)
                  ((w001 0) . w010) ((w001 1) . w011)
                  ((w010 0) . w100) ((w010 1) . w101)
                  ((w011 0) . w110) ((w011 1) . w111)
                  ((w100 0) . w000) ((w100 1) . w001)
                  ((w101 0) . w010) ((w101 1) . w011)
                  ((w110 0) . w100) ((w110 1) . w101)
                  ((w111 0) . w110) ((w111 1) . w111)))

; Runs of 0s and 1s, then one of the four possible endings.
(gen-regex
 :name listing-the-endings
 :alphabet (0 1)
 :regex "(0*1*)*(100|101|110|111)")
