; Adds 1 to a binary numeral, high bit first; leading zeros stay, and the empty word gives 1.
(gen-tm
 :name reference
 :states (end carry finish accept reject)
 :alphabet (0 1)
 :tape-alphabet (0 1 nil)
 :start-state end
 :accept-state accept
 :reject-state reject
 :transition-fun (((end 0) . (end 0 R)) ((end 1) . (end 1 R)) ((end nil) . (carry nil L))
                  ((carry 1) . (carry 0 L)) ((carry 0) . (finish 1 R)) ((carry nil) . (finish 1 R))
                  ((finish 0) . (finish 0 R)) ((finish 1) . (finish 1 R)) ((finish nil) . (accept nil R))))

; Looks ahead from each 0 for a later one; the last 0 becomes 1, and the rest is cleared.
(gen-tm
 :name from-the-left
 :states (start pad look unmark seek back clear accept reject)
 :alphabet (0 1)
 :tape-alphabet (0 1 Z M nil)
 :start-state start
 :accept-state accept
 :reject-state reject
 :transition-fun (((start 0) . (pad 0 L)) ((start 1) . (pad 1 L)) ((start nil) . (pad nil L))
                  ((pad nil) . (look Z R))
                  ((look 1) . (look 1 R)) ((look 0) . (unmark 0 L)) ((look nil) . (back nil L))
                  ((unmark 1) . (unmark 1 L)) ((unmark Z) . (seek nil R)) ((unmark M) . (seek 0 R))
                  ((seek 1) . (seek 1 R)) ((seek 0) . (look M R))
                  ((back 1) . (back 1 L)) ((back Z) . (clear 1 R)) ((back M) . (clear 1 R))
                  ((clear 1) . (clear 0 R)) ((clear nil) . (accept nil R))))

; Flips every bit, subtracts 1, and flips every bit back.
(gen-tm
 :name complement-and-decrement
 :states (flip borrow home unflip accept reject)
 :alphabet (0 1)
 :tape-alphabet (0 1 nil)
 :start-state flip
 :accept-state accept
 :reject-state reject
 :transition-fun (((flip 0) . (flip 1 R)) ((flip 1) . (flip 0 R)) ((flip nil) . (borrow nil L))
                  ((borrow 0) . (borrow 1 L)) ((borrow 1) . (home 0 L)) ((borrow nil) . (home 0 L))
                  ((home 0) . (home 0 L)) ((home 1) . (home 1 L)) ((home nil) . (unflip nil R))
                  ((unflip 0) . (unflip 1 R)) ((unflip 1) . (unflip 0 R)) ((unflip nil) . (accept nil R))))
