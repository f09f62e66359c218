; Writes a 1 over the #, and erases the last 1.
(gen-tm
 :states (scan erase accept reject)
 :alphabet (1 #\#)
 :tape-alphabet (1 #\# nil)
 :start-state scan
 :accept-state accept
 :reject-state reject
 :transition-fun (((scan 1) . (scan 1 R)) ((scan #\#) . (scan 1 R)) ((scan nil) . (erase nil L))
                  ((erase 1) . (accept nil R))))
