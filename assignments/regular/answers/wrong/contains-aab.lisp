; Mistake: starts over on a third a, although the last two still count.
(gen-dfa
 :states (none a aa found)
 :alphabet (a b)
 :start none
 :accept (found)
 :transition-fun (((none a) . a) ((none b) . none)
                  ((a a) . aa) ((a b) . none)
                  ((aa a) . none) ((aa b) . found)
                  ((found a) . found) ((found b) . found)))
