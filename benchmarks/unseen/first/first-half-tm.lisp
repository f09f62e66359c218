; Gives the first half of a word, without the middle letter if there is one: abbab gives ab.
(gen-tm
 :name reference
 :states (keep end erase back accept reject)
 :alphabet (a b)
 :tape-alphabet (a b P Q nil)
 :start-state keep
 :accept-state accept
 :reject-state reject
 :transition-fun (((keep a) . (end P R)) ((keep b) . (end Q R)) ((keep nil) . (accept nil R)) ((end a) . (end a R))
                  ((end b) . (end b R)) ((end nil) . (erase nil L)) ((erase a) . (back nil L))
                  ((erase b) . (back nil L)) ((erase P) . (accept nil R)) ((erase Q) . (accept nil R))
                  ((back a) . (back a L)) ((back b) . (back b L)) ((back P) . (keep a R)) ((back Q) . (keep b R))))

; Marks letters from both ends to find the middle, then restores one half and erases the other.
(gen-tm
 :name find-the-middle-first
 :states (left right mark back home restore accept reject)
 :alphabet (a b)
 :tape-alphabet (a b P Q X nil)
 :start-state left
 :accept-state accept
 :reject-state reject
 :transition-fun (((left a) . (right P R)) ((left b) . (right Q R)) ((left X) . (home X L))
                  ((left nil) . (accept nil R)) ((right a) . (right a R)) ((right b) . (right b R))
                  ((right X) . (mark X L)) ((right nil) . (mark nil L)) ((mark a) . (back X L))
                  ((mark b) . (back X L)) ((mark P) . (home X L)) ((mark Q) . (home X L)) ((back a) . (back a L))
                  ((back b) . (back b L)) ((back P) . (left P R)) ((back Q) . (left Q R)) ((home P) . (home P L))
                  ((home Q) . (home Q L)) ((home nil) . (restore nil R)) ((restore P) . (restore a R))
                  ((restore Q) . (restore b R)) ((restore X) . (restore nil R)) ((restore nil) . (accept nil R))))

; Advances one boundary by a letter for every two of another, and cuts at the slow one.
(gen-tm
 :name slow-and-fast-marker
 :states (fast second slow step cut finish accept reject)
 :alphabet (a b)
 :tape-alphabet (a b P Q U V nil)
 :start-state fast
 :accept-state accept
 :reject-state reject
 :transition-fun (((fast P) . (fast P R)) ((fast Q) . (fast Q R)) ((fast a) . (second P R)) ((fast b) . (second Q R))
                  ((fast nil) . (cut nil L)) ((second a) . (slow P L)) ((second b) . (slow Q L))
                  ((second nil) . (cut nil L)) ((slow P) . (slow P L)) ((slow Q) . (slow Q L))
                  ((slow U) . (step U R)) ((slow V) . (step V R)) ((slow nil) . (step nil R)) ((step P) . (fast U R))
                  ((step Q) . (fast V R)) ((cut P) . (cut nil L)) ((cut Q) . (cut nil L)) ((cut U) . (cut a L))
                  ((cut V) . (cut b L)) ((cut nil) . (finish nil R)) ((finish a) . (finish a R))
                  ((finish b) . (finish b R)) ((finish nil) . (accept nil R))))
