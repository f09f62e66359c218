; Negates a binary word in two's complement, keeping its width: 0110 gives 1010.
(gen-tm
 :name reference
 :states (end zeros flip out accept reject)
 :alphabet (0 1)
 :tape-alphabet (0 1 nil)
 :start-state end
 :accept-state accept
 :reject-state reject
 :transition-fun (((end 0) . (end 0 R)) ((end 1) . (end 1 R)) ((end nil) . (zeros nil L))
                  ((zeros 0) . (zeros 0 L)) ((zeros 1) . (flip 1 L)) ((zeros nil) . (out nil R))
                  ((flip 0) . (flip 1 L)) ((flip 1) . (flip 0 L)) ((flip nil) . (out nil R))
                  ((out 0) . (out 0 R)) ((out 1) . (out 1 R)) ((out nil) . (accept nil R))))

; Inverts every bit, then adds one and drops any overflow.
(gen-tm
 :name invert-and-add-one
 :states (flip add out accept reject)
 :alphabet (0 1)
 :tape-alphabet (0 1 nil)
 :start-state flip
 :accept-state accept
 :reject-state reject
 :transition-fun (((flip 0) . (flip 1 R)) ((flip 1) . (flip 0 R)) ((flip nil) . (add nil L))
                  ((add 1) . (add 0 L)) ((add 0) . (out 1 R)) ((add nil) . (out nil R))
                  ((out 0) . (out 0 R)) ((out 1) . (out 1 R)) ((out nil) . (accept nil R))))

; Works from the left, and inverts a bit exactly when a 1 comes somewhere after it.
(gen-tm
 :name look-ahead
 :states (bit look flip keep out accept reject)
 :alphabet (0 1)
 :tape-alphabet (0 1 p q nil)
 :start-state bit
 :accept-state accept
 :reject-state reject
 :transition-fun (((bit 0) . (look p R)) ((bit 1) . (look q R)) ((bit nil) . (accept nil R))
                  ((look 0) . (look 0 R)) ((look 1) . (flip 1 L)) ((look nil) . (keep nil L))
                  ((flip 0) . (flip 0 L)) ((flip p) . (bit 1 R)) ((flip q) . (bit 0 R))
                  ((keep 0) . (keep 0 L)) ((keep p) . (out 0 R)) ((keep q) . (out 1 R))
                  ((out 0) . (out 0 R)) ((out nil) . (accept nil R))))
