; Words with an even number of 0s and an even number of 1s.
(gen-dfa
 :name reference
 :states (ee oe eo oo)
 :alphabet (0 1)
 :start ee
 :accept (ee)
 :transition-fun (((ee 0) . oe) ((ee 1) . eo)
                  ((oe 0) . ee) ((oe 1) . oo)
                  ((eo 0) . oo) ((eo 1) . ee)
                  ((oo 0) . eo) ((oo 1) . oe)))

; Reads two symbols at a time: the unequal pairs must come in twos.
(gen-regex
 :name by-pairs
 :alphabet (0 1)
 :regex "(00|11|(01|10)(00|11)*(01|10))*")

; Counts the length modulo 4 and the 1s modulo 2; both must be even.
(gen-dfa
 :name counting-mod-four
 :states (n0e n1e n2e n3e n0o n1o n2o n3o)
 :alphabet (0 1)
 :start n0e
 :accept (n0e n2e)
 :transition-fun (((n0e 0) . n1e) ((n0e 1) . n1o)
                  ((n1e 0) . n2e) ((n1e 1) . n2o)
                  ((n2e 0) . n3e) ((n2e 1) . n3o)
                  ((n3e 0) . n0e) ((n3e 1) . n0o)
                  ((n0o 0) . n1o) ((n0o 1) . n1e)
                  ((n1o 0) . n2o) ((n1o 1) . n2e)
                  ((n2o 0) . n3o) ((n2o 1) . n3e)
                  ((n3o 0) . n0o) ((n3o 1) . n0e)))
