; Computes the floor of log2 n in unary, and 0 for n = 0: 111111111 gives 111.
(gen-tm
 :name reference
 :states (first second odd even home wipe out accept reject)
 :alphabet (1)
 :tape-alphabet (1 x c nil)
 :start-state first
 :accept-state accept
 :reject-state reject
 :transition-fun (((first x) . (first x R)) ((first 1) . (second x R)) ((first c) . (wipe c L))
                  ((first nil) . (wipe nil L))
                  ((second x) . (second x R)) ((second 1) . (odd 1 R)) ((second c) . (wipe c L))
                  ((second nil) . (wipe nil L))
                  ((odd x) . (odd x R)) ((odd c) . (odd c R)) ((odd 1) . (even x R)) ((odd nil) . (home c L))
                  ((even x) . (even x R)) ((even c) . (even c R)) ((even 1) . (odd 1 R)) ((even nil) . (home c L))
                  ((home 1) . (home 1 L)) ((home x) . (home x L)) ((home c) . (home c L))
                  ((home nil) . (first nil R))
                  ((wipe x) . (wipe x L)) ((wipe nil) . (out nil R))
                  ((out x) . (out nil R)) ((out c) . (out 1 R)) ((out nil) . (accept nil R))))

; Converts n to binary, and gives a 1 for each digit after the first.
(gen-tm
 :name binary-length
 :states (next add wipe home drop out accept reject)
 :alphabet (1)
 :tape-alphabet (1 z o x nil)
 :start-state next
 :accept-state accept
 :reject-state reject
 :transition-fun (((next z) . (next z R)) ((next o) . (next o R)) ((next x) . (next x R)) ((next 1) . (add x L))
                  ((next nil) . (wipe nil L))
                  ((add x) . (add x L)) ((add o) . (add z L)) ((add z) . (next o R)) ((add nil) . (next o R))
                  ((wipe x) . (wipe nil L)) ((wipe z) . (home z L)) ((wipe o) . (home o L))
                  ((wipe nil) . (accept nil R))
                  ((home z) . (home z L)) ((home o) . (home o L)) ((home nil) . (drop nil R))
                  ((drop o) . (out nil R))
                  ((out z) . (out 1 R)) ((out o) . (out 1 R)) ((out nil) . (accept nil R))))

; Doubles a marked prefix for as long as it fits, and tallies the doublings left of the input.
(gen-tm
 :name count-doublings
 :states (start end pick add tally reset wipe out accept reject)
 :alphabet (1)
 :tape-alphabet (1 x y c nil)
 :start-state start
 :accept-state accept
 :reject-state reject
 :transition-fun (((start 1) . (end x R)) ((start nil) . (accept nil R))
                  ((end x) . (end x R)) ((end 1) . (pick 1 L)) ((end nil) . (pick nil L))
                  ((pick y) . (pick y L)) ((pick x) . (add y R)) ((pick c) . (tally c L)) ((pick nil) . (reset c R))
                  ((add y) . (add y R)) ((add 1) . (pick y L)) ((add nil) . (wipe nil L))
                  ((tally c) . (tally c L)) ((tally nil) . (reset c R))
                  ((reset c) . (reset c R)) ((reset y) . (reset x R)) ((reset 1) . (pick 1 L))
                  ((reset nil) . (pick nil L))
                  ((wipe x) . (wipe nil L)) ((wipe y) . (wipe nil L)) ((wipe c) . (wipe 1 L))
                  ((wipe nil) . (out nil R))
                  ((out 1) . (out 1 R)) ((out nil) . (accept nil R))))
