; Subtracts 1 from a binary numeral, keeping its length; zero stays as it is: 100 gives 011.
(gen-tm
 :name reference
 :states (end borrow undo finish accept reject)
 :alphabet (0 1)
 :tape-alphabet (0 1 nil)
 :start-state end
 :accept-state accept
 :reject-state reject
 :transition-fun (((end 0) . (end 0 R)) ((end 1) . (end 1 R)) ((end nil) . (borrow nil L))
                  ((borrow 0) . (borrow 1 L)) ((borrow 1) . (finish 0 R)) ((borrow nil) . (undo nil R))
                  ((undo 1) . (undo 0 R)) ((undo nil) . (accept nil R)) ((finish 0) . (finish 0 R))
                  ((finish 1) . (finish 1 R)) ((finish nil) . (accept nil R))))

; Looks for the last 1 without writing, clears it, and sets the digits after it.
(gen-tm
 :name find-the-last-one
 :states (zeros end seek fill accept reject)
 :alphabet (0 1)
 :tape-alphabet (0 1 nil)
 :start-state zeros
 :accept-state accept
 :reject-state reject
 :transition-fun (((zeros 0) . (zeros 0 R)) ((zeros 1) . (end 1 R)) ((zeros nil) . (accept nil R))
                  ((end 0) . (end 0 R)) ((end 1) . (end 1 R)) ((end nil) . (seek nil L)) ((seek 0) . (seek 0 L))
                  ((seek 1) . (fill 0 R)) ((fill 0) . (fill 1 R)) ((fill nil) . (accept nil R))))

; Complements, adds 1, and complements again unless the addition overflowed.
(gen-tm
 :name complement-and-increment
 :states (flip add home unflip zero accept reject)
 :alphabet (0 1)
 :tape-alphabet (0 1 nil)
 :start-state flip
 :accept-state accept
 :reject-state reject
 :transition-fun (((flip 0) . (flip 1 R)) ((flip 1) . (flip 0 R)) ((flip nil) . (add nil L)) ((add 1) . (add 0 L))
                  ((add 0) . (home 1 L)) ((add nil) . (zero nil R)) ((home 0) . (home 0 L)) ((home 1) . (home 1 L))
                  ((home nil) . (unflip nil R)) ((unflip 0) . (unflip 1 R)) ((unflip 1) . (unflip 0 R))
                  ((unflip nil) . (accept nil R)) ((zero 0) . (zero 0 R)) ((zero nil) . (accept nil R))))
