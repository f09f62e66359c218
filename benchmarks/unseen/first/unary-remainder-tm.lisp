; Gives the remainder of a unary number on division by 3: 11111 gives 11.
(gen-tm
 :name reference
 :states (r0 r1 r2 write accept reject)
 :alphabet (1)
 :tape-alphabet (1 nil)
 :start-state r0
 :accept-state accept
 :reject-state reject
 :transition-fun (((r0 1) . (r1 nil R)) ((r0 nil) . (accept nil R)) ((r1 1) . (r2 nil R)) ((r1 nil) . (accept 1 R))
                  ((r2 1) . (r0 nil R)) ((r2 nil) . (write 1 R)) ((write nil) . (accept 1 R))))

; Looks ahead for a group of three, and goes back to erase it.
(gen-tm
 :name erase-full-groups
 :states (first second third erase erase2 skip skip2 accept reject)
 :alphabet (1)
 :tape-alphabet (1 nil)
 :start-state first
 :accept-state accept
 :reject-state reject
 :transition-fun (((first 1) . (second 1 R)) ((first nil) . (accept nil R)) ((second 1) . (third 1 R))
                  ((second nil) . (accept nil R)) ((third 1) . (erase nil L)) ((third nil) . (accept nil R))
                  ((erase 1) . (erase2 nil L)) ((erase2 1) . (skip nil R)) ((skip nil) . (skip2 nil R))
                  ((skip2 nil) . (first nil R))))

; While at least three 1s remain, erases three at the right end and starts again.
(gen-tm
 :name subtract-from-the-right
 :states (has0 has1 has2 end erase1 erase2 erase3 home accept reject)
 :alphabet (1)
 :tape-alphabet (1 nil)
 :start-state has0
 :accept-state accept
 :reject-state reject
 :transition-fun (((has0 1) . (has1 1 R)) ((has0 nil) . (accept nil R)) ((has1 1) . (has2 1 R))
                  ((has1 nil) . (accept nil R)) ((has2 1) . (end 1 R)) ((has2 nil) . (accept nil R))
                  ((end 1) . (end 1 R)) ((end nil) . (erase1 nil L)) ((erase1 1) . (erase2 nil L))
                  ((erase2 1) . (erase3 nil L)) ((erase3 1) . (home nil L)) ((home 1) . (home 1 L))
                  ((home nil) . (has0 nil R))))
