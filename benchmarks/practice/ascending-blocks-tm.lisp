; Decides the words a^i b^j c^k with 0 <= i <= j <= k.
(gen-tm
 :name reference
 :states (in-a in-b in-c home take mark-b mark-c accept reject)
 :alphabet (a b c)
 :tape-alphabet (a b c y z nil)
 :start-state in-a
 :accept-state accept
 :reject-state reject
 :transition-fun (((in-a a) . (in-a a R)) ((in-a b) . (in-b b R)) ((in-a c) . (in-c c R))
                  ((in-a nil) . (home nil L))
                  ((in-b b) . (in-b b R)) ((in-b c) . (in-c c R)) ((in-b nil) . (home nil L))
                  ((in-c c) . (in-c c R)) ((in-c nil) . (home nil L))
                  ((home a) . (home a L)) ((home b) . (home b L)) ((home c) . (home c L))
                  ((home y) . (home y L)) ((home z) . (home z L)) ((home nil) . (take nil R))
                  ((take a) . (mark-b nil R)) ((take y) . (take y R)) ((take b) . (mark-c y R))
                  ((take z) . (accept z R)) ((take c) . (accept c R)) ((take nil) . (accept nil R))
                  ((mark-b a) . (mark-b a R)) ((mark-b y) . (mark-b y R)) ((mark-b b) . (mark-c y R))
                  ((mark-c b) . (mark-c b R)) ((mark-c z) . (mark-c z R)) ((mark-c c) . (home z L))))

; Compares the a with the b, and afterwards all the b with the c.
(gen-tm
 :name two-comparisons
 :states (in-a in-b in-c home take mark-b mark-c back next accept reject)
 :alphabet (a b c)
 :tape-alphabet (a b c y z nil)
 :start-state in-a
 :accept-state accept
 :reject-state reject
 :transition-fun (((in-a a) . (in-a a R)) ((in-a b) . (in-b b R)) ((in-a c) . (in-c c R))
                  ((in-a nil) . (home nil L))
                  ((in-b b) . (in-b b R)) ((in-b c) . (in-c c R)) ((in-b nil) . (home nil L))
                  ((in-c c) . (in-c c R)) ((in-c nil) . (home nil L))
                  ((home a) . (home a L)) ((home b) . (home b L)) ((home c) . (home c L))
                  ((home y) . (home y L)) ((home nil) . (take nil R))
                  ((take a) . (mark-b nil R)) ((take y) . (mark-c nil R)) ((take b) . (mark-c nil R))
                  ((take c) . (accept c R)) ((take nil) . (accept nil R))
                  ((mark-b a) . (mark-b a R)) ((mark-b y) . (mark-b y R)) ((mark-b b) . (home y L))
                  ((mark-c y) . (mark-c y R)) ((mark-c b) . (mark-c b R)) ((mark-c z) . (mark-c z R))
                  ((mark-c c) . (back z L))
                  ((back y) . (back y L)) ((back b) . (back b L)) ((back z) . (back z L))
                  ((back nil) . (next nil R))
                  ((next y) . (mark-c nil R)) ((next b) . (mark-c nil R)) ((next z) . (accept z R))))

; Erases each c together with a b and an a while there are any, and checks that they run out in order.
(gen-tm
 :name driven-by-c
 :states (in-a in-b in-c take check find-b find-a end accept reject)
 :alphabet (a b c)
 :tape-alphabet (a b c x nil)
 :start-state in-a
 :accept-state accept
 :reject-state reject
 :transition-fun (((in-a a) . (in-a a R)) ((in-a b) . (in-b b R)) ((in-a c) . (in-c c R))
                  ((in-a nil) . (take nil L))
                  ((in-b b) . (in-b b R)) ((in-b c) . (in-c c R)) ((in-b nil) . (take nil L))
                  ((in-c c) . (in-c c R)) ((in-c nil) . (take nil L))
                  ((take c) . (find-b nil L)) ((take x) . (check x L)) ((take nil) . (accept nil R))
                  ((check x) . (check x L)) ((check nil) . (accept nil R))
                  ((find-b c) . (find-b c L)) ((find-b x) . (find-b x L)) ((find-b b) . (find-a x L))
                  ((find-b nil) . (accept nil R))
                  ((find-a b) . (find-a b L)) ((find-a x) . (find-a x L)) ((find-a a) . (end x R))
                  ((find-a nil) . (end nil R))
                  ((end a) . (end a R)) ((end b) . (end b R)) ((end c) . (end c R))
                  ((end x) . (end x R)) ((end nil) . (take nil L))))
