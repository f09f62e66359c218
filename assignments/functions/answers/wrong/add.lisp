; Mistake: it erases the first 1 before it looks for the #, and so is stuck where m is 0.
(gen-tm
 :states (erase scan accept reject)
 :alphabet (1 #\#)
 :tape-alphabet (1 #\# nil)
 :start-state erase
 :accept-state accept
 :reject-state reject
 :transition-fun (((erase 1) . (scan nil R))
                  ((scan 1) . (scan 1 R)) ((scan #\#) . (accept 1 R))))
