(gen-tm
 :name reference
 :states (take find-b find-a home accept reject)
 :alphabet (a b)
 :tape-alphabet (a b X nil)
 :start-state take
 :accept-state accept
 :reject-state reject
 :transition-fun (((take X) . (take nil R)) ((take a) . (find-b nil R)) ((take b) . (find-a nil R))
                  ((take nil) . (accept nil R))
                  ((find-b a) . (find-b a R)) ((find-b X) . (find-b X R)) ((find-b b) . (home X L))
                  ((find-a b) . (find-a b R)) ((find-a X) . (find-a X R)) ((find-a a) . (home X L))
                  ((home a) . (home a L)) ((home b) . (home b L)) ((home X) . (home X L))
                  ((home nil) . (take nil R))))
