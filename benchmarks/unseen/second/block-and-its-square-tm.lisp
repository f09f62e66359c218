; Accepts a^n b^m where m is n squared and n >= 1.
(gen-tm
 :name reference
 :states (start as bs home round front pick end cut back restore accept reject)
 :alphabet (a b)
 :tape-alphabet (a b p x y nil)
 :start-state start
 :accept-state accept
 :reject-state reject
 :transition-fun (((start a) . (as a R))
                  ((as a) . (as a R)) ((as b) . (bs b R))
                  ((bs b) . (bs b R)) ((bs nil) . (home nil L))
                  ((home a) . (home a L)) ((home b) . (home b L)) ((home p) . (home p L))
                  ((home nil) . (round nil R))
                  ((round p) . (round p R)) ((round a) . (front p L)) ((round nil) . (accept nil R))
                  ((front p) . (front p L)) ((front nil) . (pick nil R))
                  ((pick a) . (end x R)) ((pick p) . (end y R)) ((pick b) . (restore b L))
                  ((pick nil) . (restore nil L))
                  ((end a) . (end a R)) ((end p) . (end p R)) ((end b) . (end b R)) ((end nil) . (cut nil L))
                  ((cut b) . (back nil L))
                  ((back a) . (back a L)) ((back p) . (back p L)) ((back b) . (back b L)) ((back x) . (pick x R))
                  ((back y) . (pick y R))
                  ((restore x) . (restore a L)) ((restore y) . (restore p L)) ((restore nil) . (round nil R))))

; Uses n^2 = (2n-1) + (n-1)^2: drops an a with one b, and erases two b's for each other a.
(gen-tm
 :name sum-of-odd-numbers
 :states (start end2 cut2 end1 cut1 back pick restore drop accept reject)
 :alphabet (a b)
 :tape-alphabet (a b x nil)
 :start-state start
 :accept-state accept
 :reject-state reject
 :transition-fun (((start a) . (end1 nil R))
                  ((end2 a) . (end2 a R)) ((end2 b) . (end2 b R)) ((end2 nil) . (cut2 nil L))
                  ((cut2 b) . (cut1 nil L))
                  ((end1 a) . (end1 a R)) ((end1 b) . (end1 b R)) ((end1 nil) . (cut1 nil L))
                  ((cut1 b) . (back nil L))
                  ((back a) . (back a L)) ((back b) . (back b L)) ((back x) . (pick x R)) ((back nil) . (pick nil R))
                  ((pick a) . (end2 x R)) ((pick b) . (restore b L)) ((pick nil) . (restore nil L))
                  ((restore x) . (restore a L)) ((restore nil) . (drop nil R))
                  ((drop a) . (end1 nil R)) ((drop nil) . (accept nil R))))

; Divides the b's into groups of n, leaving a q for each group, then pairs the q's with the a's.
(gen-tm
 :name divide-and-compare
 :states (start find back pick close flag more restore pair mate end accept reject)
 :alphabet (a b)
 :tape-alphabet (a b x y q nil)
 :start-state start
 :accept-state accept
 :reject-state reject
 :transition-fun (((start a) . (find x R))
                  ((find a) . (find a R)) ((find y) . (find y R)) ((find q) . (find q R)) ((find b) . (back y L))
                  ((back a) . (back a L)) ((back y) . (back y L)) ((back q) . (back q L)) ((back x) . (pick x R))
                  ((pick a) . (find x R)) ((pick y) . (close y R)) ((pick q) . (close q R))
                  ((close y) . (close y R)) ((close q) . (close q R)) ((close b) . (flag b L))
                  ((close nil) . (flag nil L))
                  ((flag y) . (more q R))
                  ((more b) . (restore b L)) ((more nil) . (pair nil L))
                  ((restore y) . (restore y L)) ((restore q) . (restore q L)) ((restore x) . (restore a L))
                  ((restore nil) . (start nil R))
                  ((pair y) . (pair y L)) ((pair q) . (mate y L)) ((pair nil) . (accept nil R))
                  ((mate y) . (mate y L)) ((mate q) . (mate q L)) ((mate x) . (end y R))
                  ((end y) . (end y R)) ((end q) . (end q R)) ((end nil) . (pair nil L))))
