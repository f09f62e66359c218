; Marks each a with X and its b with Y, and then checks that only marks remain.
(gen-tm
 :states (next seek back rest accept reject)
 :alphabet (a b)
 :tape-alphabet (a b X Y nil)
 :start-state next
 :accept-state accept
 :reject-state reject
 :transition-fun (((next a) . (seek X R)) ((next Y) . (rest Y R)) ((next nil) . (accept nil R))
                  ((seek a) . (seek a R)) ((seek Y) . (seek Y R)) ((seek b) . (back Y L))
                  ((back a) . (back a L)) ((back Y) . (back Y L)) ((back X) . (next X R))
                  ((rest Y) . (rest Y R)) ((rest nil) . (accept nil R))))
