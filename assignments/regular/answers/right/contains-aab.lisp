; Remembers the last two symbols until it has seen aab.
(gen-dfa
 :states (bb ba ab aa found)
 :alphabet (a b)
 :start bb
 :accept (found)
 :transition-fun (((bb a) . ba) ((bb b) . bb)
                  ((ba a) . aa) ((ba b) . ab)
                  ((ab a) . ba) ((ab b) . bb)
                  ((aa a) . aa) ((aa b) . found)
                  ((found a) . found) ((found b) . found)))
