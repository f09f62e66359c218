(gen-tm
 :name from-the-boundary
 :states (start as find-a peek find-b reset accept reject)
 :alphabet (a b)
 :tape-alphabet (a b x y nil)
 :start-state start
 :accept-state accept
 :reject-state reject
 :transition-fun (((start a) . (as a R))
                  ((as a) . (as a R)) ((as nil) . (accept nil R)) ((as b) . (find-a y L))
                  ((find-a x) . (find-a x L)) ((find-a y) . (find-a y L)) ((find-a a) . (peek x L))
                  ((peek a) . (find-b a R)) ((peek nil) . (reset nil R))
                  ((find-b x) . (find-b x R)) ((find-b y) . (find-b y R)) ((find-b b) . (find-a y L))
                  ((reset x) . (reset a R)) ((reset y) . (reset y R)) ((reset b) . (find-a y L))
                  ((reset nil) . (accept nil R))))
