; Decides the words with more a than b and also more a than c.
(gen-tm
 :name reference
 :states (find-a home1 find-b only-c home2 find-c home3 accept reject)
 :alphabet (a b c)
 :tape-alphabet (a b c X nil)
 :start-state find-a
 :accept-state accept
 :reject-state reject
 :transition-fun (((find-a b) . (find-a b R)) ((find-a c) . (find-a c R)) ((find-a X) . (find-a X R))
                  ((find-a a) . (home1 X L)) ((home1 a) . (home1 a L)) ((home1 b) . (home1 b L))
                  ((home1 c) . (home1 c L)) ((home1 X) . (home1 X L)) ((home1 nil) . (find-b nil R))
                  ((find-b a) . (find-b a R)) ((find-b c) . (find-b c R)) ((find-b X) . (find-b X R))
                  ((find-b b) . (home2 X L)) ((find-b nil) . (only-c nil L)) ((only-c a) . (only-c a L))
                  ((only-c X) . (only-c X L)) ((only-c c) . (home3 X L)) ((only-c nil) . (accept nil R))
                  ((home2 a) . (home2 a L)) ((home2 b) . (home2 b L)) ((home2 c) . (home2 c L))
                  ((home2 X) . (home2 X L)) ((home2 nil) . (find-c nil R)) ((find-c a) . (find-c a R))
                  ((find-c b) . (find-c b R)) ((find-c X) . (find-c X R)) ((find-c c) . (home3 X L))
                  ((find-c nil) . (home3 nil L)) ((home3 a) . (home3 a L)) ((home3 b) . (home3 b L))
                  ((home3 c) . (home3 c L)) ((home3 X) . (home3 X L)) ((home3 nil) . (find-a nil R))))

; Pairs each b with an a and looks for a spare a, restores the a, and does the same for c.
(gen-tm
 :name two-comparisons
 :states (find-b home-b pair-b again-b spare1 to-end restore find-c home-c pair-c again-c spare2 accept reject)
 :alphabet (a b c)
 :tape-alphabet (a b c X P nil)
 :start-state find-b
 :accept-state accept
 :reject-state reject
 :transition-fun (((find-b a) . (find-b a R)) ((find-b c) . (find-b c R)) ((find-b X) . (find-b X R))
                  ((find-b P) . (find-b P R)) ((find-b b) . (home-b X L)) ((find-b nil) . (spare1 nil L))
                  ((home-b a) . (home-b a L)) ((home-b b) . (home-b b L)) ((home-b c) . (home-b c L))
                  ((home-b X) . (home-b X L)) ((home-b P) . (home-b P L)) ((home-b nil) . (pair-b nil R))
                  ((pair-b b) . (pair-b b R)) ((pair-b c) . (pair-b c R)) ((pair-b X) . (pair-b X R))
                  ((pair-b P) . (pair-b P R)) ((pair-b a) . (again-b P L)) ((again-b a) . (again-b a L))
                  ((again-b b) . (again-b b L)) ((again-b c) . (again-b c L)) ((again-b X) . (again-b X L))
                  ((again-b P) . (again-b P L)) ((again-b nil) . (find-b nil R)) ((spare1 c) . (spare1 c L))
                  ((spare1 X) . (spare1 X L)) ((spare1 P) . (spare1 P L)) ((spare1 a) . (to-end a R))
                  ((to-end a) . (to-end a R)) ((to-end c) . (to-end c R)) ((to-end X) . (to-end X R))
                  ((to-end P) . (to-end P R)) ((to-end nil) . (restore nil L)) ((restore P) . (restore a L))
                  ((restore a) . (restore a L)) ((restore c) . (restore c L)) ((restore X) . (restore X L))
                  ((restore nil) . (find-c nil R)) ((find-c a) . (find-c a R)) ((find-c X) . (find-c X R))
                  ((find-c P) . (find-c P R)) ((find-c c) . (home-c X L)) ((find-c nil) . (spare2 nil L))
                  ((home-c a) . (home-c a L)) ((home-c c) . (home-c c L)) ((home-c X) . (home-c X L))
                  ((home-c P) . (home-c P L)) ((home-c nil) . (pair-c nil R)) ((pair-c c) . (pair-c c R))
                  ((pair-c X) . (pair-c X R)) ((pair-c P) . (pair-c P R)) ((pair-c a) . (again-c P L))
                  ((again-c a) . (again-c a L)) ((again-c c) . (again-c c L)) ((again-c X) . (again-c X L))
                  ((again-c P) . (again-c P L)) ((again-c nil) . (find-c nil R)) ((spare2 X) . (spare2 X L))
                  ((spare2 P) . (spare2 P L)) ((spare2 a) . (accept a R))))

; Each sweep crosses out one letter of each kind, until a sweep finds only an a.
(gen-tm
 :name one-of-each-per-sweep
 :states (got-none got-a got-b got-c got-ab got-ac got-bc got-abc home accept reject)
 :alphabet (a b c)
 :tape-alphabet (a b c X nil)
 :start-state got-none
 :accept-state accept
 :reject-state reject
 :transition-fun (((got-none X) . (got-none X R)) ((got-none a) . (got-a X R)) ((got-none b) . (got-b X R))
                  ((got-none c) . (got-c X R)) ((got-a X) . (got-a X R)) ((got-a a) . (got-a a R))
                  ((got-a b) . (got-ab X R)) ((got-a c) . (got-ac X R)) ((got-a nil) . (accept nil R))
                  ((got-b X) . (got-b X R)) ((got-b a) . (got-ab X R)) ((got-b b) . (got-b b R))
                  ((got-b c) . (got-bc X R)) ((got-c X) . (got-c X R)) ((got-c a) . (got-ac X R))
                  ((got-c b) . (got-bc X R)) ((got-c c) . (got-c c R)) ((got-ab X) . (got-ab X R))
                  ((got-ab a) . (got-ab a R)) ((got-ab b) . (got-ab b R)) ((got-ab c) . (got-abc X R))
                  ((got-ab nil) . (home nil L)) ((got-ac X) . (got-ac X R)) ((got-ac a) . (got-ac a R))
                  ((got-ac b) . (got-abc X R)) ((got-ac c) . (got-ac c R)) ((got-ac nil) . (home nil L))
                  ((got-bc X) . (got-bc X R)) ((got-bc a) . (got-abc X R)) ((got-bc b) . (got-bc b R))
                  ((got-bc c) . (got-bc c R)) ((got-abc X) . (got-abc X R)) ((got-abc a) . (got-abc a R))
                  ((got-abc b) . (got-abc b R)) ((got-abc c) . (got-abc c R)) ((got-abc nil) . (home nil L))
                  ((home a) . (home a L)) ((home b) . (home b L)) ((home c) . (home c L)) ((home X) . (home X L))
                  ((home nil) . (got-none nil R))))
