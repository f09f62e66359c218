; Computes 1 + 2 + ... + n in unary: 111 gives 111111.
(gen-tm
 :name reference
 :states (pick put back restore drop test out accept reject)
 :alphabet (1)
 :tape-alphabet (1 x c nil)
 :start-state pick
 :accept-state accept
 :reject-state reject
 :transition-fun (((pick 1) . (put x R)) ((pick c) . (restore c L)) ((pick nil) . (accept nil R))
                  ((put 1) . (put 1 R)) ((put c) . (put c R)) ((put nil) . (back c L))
                  ((back 1) . (back 1 L)) ((back c) . (back c L)) ((back x) . (pick x R))
                  ((restore x) . (restore 1 L)) ((restore nil) . (drop nil R))
                  ((drop 1) . (test nil R))
                  ((test 1) . (put x R)) ((test c) . (out 1 R))
                  ((out c) . (out 1 R)) ((out nil) . (accept nil R))))

; Marks one more input cell in each round and copies the marked prefix, adding 1, then 2, and so on.
(gen-tm
 :name growing-prefixes
 :states (start put pick reset wipe out accept reject)
 :alphabet (1)
 :tape-alphabet (1 y c x nil)
 :start-state start
 :accept-state accept
 :reject-state reject
 :transition-fun (((start 1) . (put y R)) ((start nil) . (accept nil R))
                  ((put 1) . (put 1 R)) ((put y) . (put y R)) ((put c) . (put c R)) ((put nil) . (pick c L))
                  ((pick 1) . (pick 1 L)) ((pick y) . (pick y L)) ((pick c) . (pick c L)) ((pick x) . (put y R))
                  ((pick nil) . (reset nil R))
                  ((reset y) . (reset x R)) ((reset 1) . (put y R)) ((reset c) . (wipe c L))
                  ((wipe x) . (wipe x L)) ((wipe nil) . (out nil R))
                  ((out x) . (out nil R)) ((out c) . (out 1 R)) ((out nil) . (accept nil R))))

; Uses n(n + 1)/2: makes n + 1 passes over the input, and writes a mark at every second cell visited.
(gen-tm
 :name product-then-halve
 :states (start even odd put back reset0 count0 front0 reset1 count1 front1 home out accept reject)
 :alphabet (1)
 :tape-alphabet (1 x p y c nil)
 :start-state start
 :accept-state accept
 :reject-state reject
 :transition-fun (((start 1) . (odd x R)) ((start nil) . (accept nil R))
                  ((even 1) . (odd x R)) ((even p) . (odd y R)) ((even c) . (reset0 c L))
                  ((even nil) . (reset0 nil L))
                  ((odd 1) . (put x R)) ((odd p) . (put y R)) ((odd c) . (reset1 c L)) ((odd nil) . (reset1 nil L))
                  ((put 1) . (put 1 R)) ((put p) . (put p R)) ((put c) . (put c R)) ((put nil) . (back c L))
                  ((back 1) . (back 1 L)) ((back p) . (back p L)) ((back c) . (back c L)) ((back x) . (even x R))
                  ((back y) . (even y R))
                  ((reset0 x) . (reset0 1 L)) ((reset0 y) . (reset0 p L)) ((reset0 nil) . (count0 nil R))
                  ((count0 p) . (count0 p R)) ((count0 1) . (front0 p L)) ((count0 c) . (home c L))
                  ((front0 p) . (front0 p L)) ((front0 nil) . (even nil R))
                  ((reset1 x) . (reset1 1 L)) ((reset1 y) . (reset1 p L)) ((reset1 nil) . (count1 nil R))
                  ((count1 p) . (count1 p R)) ((count1 1) . (front1 p L))
                  ((front1 p) . (front1 p L)) ((front1 nil) . (odd nil R))
                  ((home p) . (home p L)) ((home nil) . (out nil R))
                  ((out p) . (out nil R)) ((out c) . (out 1 R)) ((out nil) . (accept nil R))))
