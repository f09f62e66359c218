; Squares a unary number: 111 gives 111111111.
(gen-tm
 :name reference
 :states (end home outer rewind inner put back clean erase finish accept reject)
 :alphabet (1)
 :tape-alphabet (1 $ X P Q nil)
 :start-state end
 :accept-state accept
 :reject-state reject
 :transition-fun (((end 1) . (end 1 R)) ((end nil) . (home $ L)) ((home 1) . (home 1 L)) ((home X) . (home X L))
                  ((home nil) . (outer nil R)) ((outer X) . (outer X R)) ((outer 1) . (rewind X L))
                  ((outer $) . (clean $ L)) ((rewind X) . (rewind X L)) ((rewind nil) . (inner nil R))
                  ((inner 1) . (put P R)) ((inner X) . (put Q R)) ((inner $) . (home $ L)) ((put 1) . (put 1 R))
                  ((put X) . (put X R)) ((put $) . (put $ R)) ((put nil) . (back 1 L)) ((back 1) . (back 1 L))
                  ((back X) . (back X L)) ((back $) . (back $ L)) ((back P) . (inner 1 R)) ((back Q) . (inner X R))
                  ((clean X) . (clean X L)) ((clean nil) . (erase nil R)) ((erase X) . (erase nil R))
                  ((erase $) . (finish nil R)) ((finish 1) . (finish 1 R)) ((finish nil) . (accept nil R))))

; Erases a 1, writes one for it and two for each that remains, and repeats.
(gen-tm
 :name sum-of-odd-numbers
 :states (end rewind take single home next put put2 back finish accept reject)
 :alphabet (1)
 :tape-alphabet (1 $ P nil)
 :start-state end
 :accept-state accept
 :reject-state reject
 :transition-fun (((end 1) . (end 1 R)) ((end nil) . (rewind $ L)) ((rewind 1) . (rewind 1 L))
                  ((rewind nil) . (take nil R)) ((take 1) . (single nil R)) ((take $) . (finish nil R))
                  ((single 1) . (single 1 R)) ((single $) . (single $ R)) ((single nil) . (home 1 L))
                  ((home 1) . (home 1 L)) ((home $) . (home $ L)) ((home nil) . (next nil R)) ((next 1) . (put P R))
                  ((next $) . (rewind $ L)) ((put 1) . (put 1 R)) ((put $) . (put $ R)) ((put nil) . (put2 1 R))
                  ((put2 nil) . (back 1 L)) ((back 1) . (back 1 L)) ((back $) . (back $ L)) ((back P) . (next 1 R))
                  ((finish 1) . (finish 1 R)) ((finish nil) . (accept nil R))))

; Makes a second copy of the input, and then multiplies the two.
(gen-tm
 :name copy-then-multiply
 :states (end home copy put back rewind take cross each append return erase accept reject)
 :alphabet (1)
 :tape-alphabet (1 $ P Y Z nil)
 :start-state end
 :accept-state accept
 :reject-state reject
 :transition-fun (((end 1) . (end 1 R)) ((end nil) . (home $ L)) ((home 1) . (home 1 L)) ((home nil) . (copy nil R))
                  ((copy 1) . (put P R)) ((copy $) . (rewind $ L)) ((put 1) . (put 1 R)) ((put $) . (put $ R))
                  ((put Y) . (put Y R)) ((put nil) . (back Y L)) ((back 1) . (back 1 L)) ((back $) . (back $ L))
                  ((back Y) . (back Y L)) ((back P) . (copy 1 R)) ((rewind 1) . (rewind 1 L))
                  ((rewind $) . (rewind $ L)) ((rewind Y) . (rewind Y L)) ((rewind nil) . (take nil R))
                  ((take 1) . (cross nil R)) ((take $) . (erase nil R)) ((cross 1) . (cross 1 R))
                  ((cross $) . (each $ R)) ((each Y) . (append Z R)) ((each 1) . (rewind 1 L))
                  ((append Y) . (append Y R)) ((append 1) . (append 1 R)) ((append nil) . (return 1 L))
                  ((return Y) . (return Y L)) ((return 1) . (return 1 L)) ((return Z) . (each Y R))
                  ((erase Y) . (erase nil R)) ((erase 1) . (erase 1 R)) ((erase nil) . (accept nil R))))
