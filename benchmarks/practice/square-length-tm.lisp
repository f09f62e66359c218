; Decides the words of a whose length is a perfect square, including 0.
(gen-tm
 :name reference
 :states (start seed home take end drop grow accept reject)
 :alphabet (a)
 :tape-alphabet (a x y nil)
 :start-state start
 :accept-state accept
 :reject-state reject
 :transition-fun (((start nil) . (accept nil R)) ((start a) . (seed a L))
                  ((seed nil) . (home x L))
                  ((home a) . (home a L)) ((home x) . (home x L)) ((home y) . (take y R))
                  ((home nil) . (take nil R))
                  ((take x) . (end y R)) ((take a) . (grow a L)) ((take nil) . (accept nil R))
                  ((end x) . (end x R)) ((end a) . (end a R)) ((end nil) . (drop nil L))
                  ((drop a) . (home nil L))
                  ((grow y) . (grow x L)) ((grow nil) . (seed x L))))

; Cuts the word in place into blocks, each a copy of the one before with two more letters.
(gen-tm
 :name growing-blocks
 :states (start test home take put rename extra accept reject)
 :alphabet (a)
 :tape-alphabet (a x y nil)
 :start-state start
 :accept-state accept
 :reject-state reject
 :transition-fun (((start nil) . (accept nil R)) ((start a) . (test x R))
                  ((test nil) . (accept nil R)) ((test a) . (home a L))
                  ((home x) . (home x L)) ((home y) . (home y L)) ((home nil) . (take nil R))
                  ((take x) . (put nil R)) ((take y) . (rename x R))
                  ((put x) . (put x R)) ((put y) . (put y R)) ((put a) . (home y L))
                  ((rename y) . (rename x R)) ((rename a) . (extra x R))
                  ((extra a) . (test x R))))

; Keeps the side k on the left, and crosses off k and then k + 1 letters to reach the next square.
(gen-tm
 :name row-and-column
 :states (test row cut-row cut-column column accept reject)
 :alphabet (a)
 :tape-alphabet (a x z y nil)
 :start-state test
 :accept-state accept
 :reject-state reject
 :transition-fun (((test x) . (test x R)) ((test z) . (test z R)) ((test nil) . (accept nil R))
                  ((test a) . (row a L))
                  ((row z) . (row z L)) ((row y) . (row y L)) ((row x) . (cut-row y R))
                  ((row nil) . (cut-column x R))
                  ((cut-row y) . (cut-row y R)) ((cut-row z) . (cut-row z R)) ((cut-row a) . (row z L))
                  ((cut-column x) . (cut-column x R)) ((cut-column y) . (cut-column y R)) ((cut-column z) . (cut-column z R))
                  ((cut-column a) . (column z L))
                  ((column z) . (column z L)) ((column x) . (column x L)) ((column y) . (cut-column x R))
                  ((column nil) . (test nil R))))
