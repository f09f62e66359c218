; Halves a unary number, rounding down: 11111 gives 11.
(gen-tm
 :name reference
 :states (keep end erase back accept reject)
 :alphabet (1)
 :tape-alphabet (1 X nil)
 :start-state keep
 :accept-state accept
 :reject-state reject
 :transition-fun (((keep 1) . (end X R)) ((keep nil) . (accept nil R)) ((end 1) . (end 1 R))
                  ((end nil) . (erase nil L)) ((erase 1) . (back nil L)) ((erase X) . (accept nil R))
                  ((back 1) . (back 1 L)) ((back X) . (keep 1 R))))

; Erases two 1s at a time, and writes one after a separator.
(gen-tm
 :name two-for-one
 :states (end home first second put finish accept reject)
 :alphabet (1)
 :tape-alphabet (1 $ nil)
 :start-state end
 :accept-state accept
 :reject-state reject
 :transition-fun (((end 1) . (end 1 R)) ((end nil) . (home $ L)) ((home 1) . (home 1 L)) ((home $) . (home $ L))
                  ((home nil) . (first nil R)) ((first 1) . (second nil R)) ((first $) . (finish nil R))
                  ((second 1) . (put nil R)) ((second $) . (finish nil R)) ((put 1) . (put 1 R))
                  ((put $) . (put $ R)) ((put nil) . (home 1 L)) ((finish 1) . (finish 1 R))
                  ((finish nil) . (accept nil R))))

; Crosses out every other 1, then packs the survivors to the left.
(gen-tm
 :name cross-out-and-pack
 :states (odd even home gap fetch back put clean accept reject)
 :alphabet (1)
 :tape-alphabet (1 X nil)
 :start-state odd
 :accept-state accept
 :reject-state reject
 :transition-fun (((odd 1) . (even X R)) ((odd nil) . (home nil L)) ((even 1) . (odd 1 R))
                  ((even nil) . (home nil L)) ((home 1) . (home 1 L)) ((home X) . (home X L))
                  ((home nil) . (gap nil R)) ((gap X) . (fetch X R)) ((gap nil) . (accept nil R))
                  ((fetch X) . (fetch X R)) ((fetch 1) . (back X L)) ((fetch nil) . (clean nil L))
                  ((back X) . (back X L)) ((back 1) . (put 1 R)) ((back nil) . (put nil R)) ((put X) . (gap 1 R))
                  ((clean X) . (clean nil L)) ((clean 1) . (accept 1 R)) ((clean nil) . (accept nil R))))
