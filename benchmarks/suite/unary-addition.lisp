; Adds unary numbers joined by +, any of which may be empty: 11+1++1 gives 1111.
(gen-tm
 :name reference
 :states (scan home drop accept reject)
 :alphabet (1 +)
 :tape-alphabet (1 + nil)
 :start-state scan
 :accept-state accept
 :reject-state reject
 :transition-fun (((scan 1) . (scan 1 R)) ((scan +) . (home 1 L)) ((scan nil) . (accept nil R))
                  ((home 1) . (home 1 L)) ((home nil) . (drop nil R))
                  ((drop 1) . (scan nil R))))

; Moves each + to the right end, swapping it with the 1s in its way, and erases it there.
(gen-tm
 :name bubble-out
 :states (scan peek swap drop home accept reject)
 :alphabet (1 +)
 :tape-alphabet (1 + nil)
 :start-state scan
 :accept-state accept
 :reject-state reject
 :transition-fun (((scan 1) . (scan 1 R)) ((scan +) . (peek + R)) ((scan nil) . (accept nil R))
                  ((peek +) . (peek + R)) ((peek 1) . (swap + L)) ((peek nil) . (drop nil L))
                  ((swap +) . (scan 1 R))
                  ((drop +) . (home nil L))
                  ((home 1) . (home 1 L)) ((home +) . (home + L)) ((home nil) . (scan nil R))))

; Erases the input from the left, and writes each 1 after a separator.
(gen-tm
 :name tally-elsewhere
 :states (end home take put finish accept reject)
 :alphabet (1 +)
 :tape-alphabet (1 + $ nil)
 :start-state end
 :accept-state accept
 :reject-state reject
 :transition-fun (((end 1) . (end 1 R)) ((end +) . (end + R)) ((end nil) . (home $ L))
                  ((home 1) . (home 1 L)) ((home +) . (home + L)) ((home $) . (home $ L))
                  ((home nil) . (take nil R))
                  ((take +) . (take nil R)) ((take 1) . (put nil R)) ((take $) . (finish nil R))
                  ((put 1) . (put 1 R)) ((put +) . (put + R)) ((put $) . (put $ R)) ((put nil) . (home 1 L))
                  ((finish 1) . (finish 1 R)) ((finish nil) . (accept nil R))))
