; Gives a^g, where g is the gcd of the number of a's and the number of b's; gcd(n, 0) = n.
(gen-tm
 :name reference
 :states (get-a back get-b home any-b end-b no-x less-b keep-a undo no-y more any-y less-a rewind gather put accept
          reject)
 :alphabet (a b)
 :tape-alphabet (a b x y z o nil)
 :start-state get-a
 :accept-state accept
 :reject-state reject
 :transition-fun (((get-a b) . (get-a b R)) ((get-a x) . (get-a x R)) ((get-a y) . (get-a y R))
                  ((get-a z) . (get-a z R)) ((get-a a) . (back x L)) ((get-a nil) . (any-b nil L))
                  ((back b) . (back b L)) ((back x) . (back x L)) ((back y) . (back y L)) ((back z) . (back z L))
                  ((back nil) . (get-b nil R))
                  ((get-b a) . (get-b a R)) ((get-b x) . (get-b x R)) ((get-b y) . (get-b y R))
                  ((get-b z) . (get-b z R)) ((get-b b) . (home y L)) ((get-b nil) . (undo nil L))
                  ((home a) . (home a L)) ((home b) . (home b L)) ((home x) . (home x L)) ((home y) . (home y L))
                  ((home z) . (home z L)) ((home nil) . (get-a nil R))
                  ((any-b x) . (any-b x L)) ((any-b y) . (any-b y L)) ((any-b z) . (any-b z L))
                  ((any-b b) . (end-b b R)) ((any-b nil) . (keep-a nil R))
                  ((end-b x) . (end-b x R)) ((end-b y) . (end-b y R)) ((end-b z) . (end-b z R))
                  ((end-b nil) . (no-x nil L))
                  ((no-x b) . (no-x b L)) ((no-x z) . (no-x z L)) ((no-x y) . (less-b z L)) ((no-x x) . (less-b a L))
                  ((no-x nil) . (gather nil R))
                  ((less-b b) . (less-b b L)) ((less-b z) . (less-b z L)) ((less-b y) . (less-b z L))
                  ((less-b x) . (less-b a L)) ((less-b nil) . (get-a nil R))
                  ((keep-a z) . (keep-a z R)) ((keep-a x) . (keep-a a R)) ((keep-a y) . (keep-a z R))
                  ((keep-a nil) . (rewind nil L))
                  ((undo a) . (undo a L)) ((undo y) . (undo y L)) ((undo z) . (undo z L)) ((undo x) . (no-y a L))
                  ((no-y a) . (no-y a L)) ((no-y z) . (no-y z L)) ((no-y nil) . (any-y nil R))
                  ((no-y x) . (more x L)) ((no-y y) . (more y L))
                  ((more a) . (more a L)) ((more x) . (more x L)) ((more y) . (more y L)) ((more z) . (more z L))
                  ((more nil) . (less-a nil R))
                  ((any-y a) . (any-y a R)) ((any-y z) . (any-y z R)) ((any-y y) . (more y L))
                  ((any-y nil) . (rewind nil L))
                  ((less-a a) . (less-a a R)) ((less-a z) . (less-a z R)) ((less-a x) . (less-a z R))
                  ((less-a y) . (less-a b R)) ((less-a nil) . (home nil L))
                  ((rewind a) . (rewind a L)) ((rewind b) . (rewind b L)) ((rewind z) . (rewind z L))
                  ((rewind o) . (rewind o L)) ((rewind nil) . (gather nil R))
                  ((gather z) . (gather nil R)) ((gather a) . (put nil R)) ((gather b) . (put nil R))
                  ((gather o) . (gather a R)) ((gather nil) . (accept nil R))
                  ((put a) . (put a R)) ((put b) . (put b R)) ((put z) . (put z R)) ((put o) . (put o R))
                  ((put nil) . (rewind o L))))

; Sorts the word, then takes the shorter block from the longer by matching from the middle outwards.
(gen-tm
 :name sort-and-subtract
 :states (sort in-b swap step home test out middle get-a get-b drop-a relabel last drop-b accept reject)
 :alphabet (a b)
 :tape-alphabet (a b y x nil)
 :start-state sort
 :accept-state accept
 :reject-state reject
 :transition-fun (((sort a) . (sort a R)) ((sort b) . (in-b b R)) ((sort nil) . (home nil L))
                  ((in-b b) . (in-b b R)) ((in-b nil) . (home nil L)) ((in-b a) . (swap b L))
                  ((swap b) . (step a L))
                  ((step a) . (sort a R)) ((step nil) . (sort nil R)) ((step b) . (in-b b R))
                  ((home a) . (home a L)) ((home b) . (home b L)) ((home nil) . (test nil R))
                  ((test a) . (middle a R)) ((test b) . (out a R)) ((test nil) . (accept nil R))
                  ((out b) . (out a R)) ((out nil) . (accept nil R))
                  ((middle a) . (middle a R)) ((middle nil) . (accept nil R)) ((middle b) . (get-a y L))
                  ((get-a x) . (get-a x L)) ((get-a y) . (get-a y L)) ((get-a a) . (get-b x R))
                  ((get-a nil) . (drop-a nil R))
                  ((get-b x) . (get-b x R)) ((get-b y) . (get-b y R)) ((get-b b) . (get-a y L))
                  ((get-b nil) . (drop-b nil L))
                  ((drop-a x) . (drop-a nil R)) ((drop-a y) . (relabel a R))
                  ((relabel y) . (relabel a R)) ((relabel b) . (last b L)) ((relabel nil) . (last nil L))
                  ((last a) . (home b L))
                  ((drop-b y) . (drop-b nil L)) ((drop-b x) . (drop-b b L)) ((drop-b a) . (home a R))
                  ((drop-b nil) . (home nil R))))

; Turns each a-b pair into a p; the p's then become the exhausted letter, which is one step of Euclid.
(gen-tm
 :name pair-off
 :states (take want-b want-a home undo-a undo-b none-b to-b none-a to-a finish all gather put accept reject)
 :alphabet (a b)
 :tape-alphabet (a b p z o nil)
 :start-state take
 :accept-state accept
 :reject-state reject
 :transition-fun (((take p) . (take p R)) ((take z) . (take z R)) ((take a) . (want-b z R)) ((take b) . (want-a z R))
                  ((take nil) . (finish nil L))
                  ((want-b a) . (want-b a R)) ((want-b p) . (want-b p R)) ((want-b z) . (want-b z R))
                  ((want-b b) . (home p L)) ((want-b nil) . (undo-a nil L))
                  ((want-a b) . (want-a b R)) ((want-a p) . (want-a p R)) ((want-a z) . (want-a z R))
                  ((want-a a) . (home p L)) ((want-a nil) . (undo-b nil L))
                  ((home a) . (home a L)) ((home b) . (home b L)) ((home p) . (home p L)) ((home z) . (home z L))
                  ((home nil) . (take nil R))
                  ((undo-a a) . (undo-a a L)) ((undo-a p) . (undo-a p L)) ((undo-a z) . (undo-a z L))
                  ((undo-a nil) . (none-b a R))
                  ((undo-b b) . (undo-b b L)) ((undo-b p) . (undo-b p L)) ((undo-b z) . (undo-b z L))
                  ((undo-b nil) . (none-a b R))
                  ((none-b a) . (none-b a R)) ((none-b z) . (none-b z R)) ((none-b p) . (to-b b R))
                  ((none-b nil) . (all nil L))
                  ((to-b a) . (to-b a R)) ((to-b z) . (to-b z R)) ((to-b p) . (to-b b R)) ((to-b nil) . (home nil L))
                  ((none-a b) . (none-a b R)) ((none-a z) . (none-a z R)) ((none-a p) . (to-a a R))
                  ((none-a nil) . (all nil L))
                  ((to-a b) . (to-a b R)) ((to-a z) . (to-a z R)) ((to-a p) . (to-a a R)) ((to-a nil) . (home nil L))
                  ((finish z) . (finish z L)) ((finish p) . (all p L)) ((finish nil) . (accept nil R))
                  ((all a) . (all a L)) ((all b) . (all b L)) ((all p) . (all p L)) ((all z) . (all z L))
                  ((all o) . (all o L)) ((all nil) . (gather nil R))
                  ((gather z) . (gather nil R)) ((gather a) . (put nil R)) ((gather b) . (put nil R))
                  ((gather p) . (put nil R)) ((gather o) . (gather a R)) ((gather nil) . (accept nil R))
                  ((put a) . (put a R)) ((put b) . (put b R)) ((put p) . (put p R)) ((put z) . (put z R))
                  ((put o) . (put o R)) ((put nil) . (all o L))))
