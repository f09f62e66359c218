(gen-tm :states (m n erase yes no) :alphabet (1 #\#) :tape-alphabet (1 #\# nil)
 :start m :accept yes :reject-state no
 :transition-fun ((m 1 m 1 R) (m #\# n 1 R) (n nil erase nil L) (erase 1 yes nil R)))
