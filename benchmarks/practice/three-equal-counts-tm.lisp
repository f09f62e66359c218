; Decides the words with equally many a, b and c, in any order.
(gen-tm
 :name reference
 :states (find-a home-b find-b home-c find-c home-a check accept reject)
 :alphabet (a b c)
 :tape-alphabet (a b c x nil)
 :start-state find-a
 :accept-state accept
 :reject-state reject
 :transition-fun (((find-a b) . (find-a b R)) ((find-a c) . (find-a c R)) ((find-a x) . (find-a x R))
                  ((find-a a) . (home-b x L)) ((find-a nil) . (check nil L))
                  ((home-b a) . (home-b a L)) ((home-b b) . (home-b b L)) ((home-b c) . (home-b c L))
                  ((home-b x) . (home-b x L)) ((home-b nil) . (find-b nil R))
                  ((find-b a) . (find-b a R)) ((find-b c) . (find-b c R)) ((find-b x) . (find-b x R))
                  ((find-b b) . (home-c x L))
                  ((home-c a) . (home-c a L)) ((home-c b) . (home-c b L)) ((home-c c) . (home-c c L))
                  ((home-c x) . (home-c x L)) ((home-c nil) . (find-c nil R))
                  ((find-c a) . (find-c a R)) ((find-c b) . (find-c b R)) ((find-c x) . (find-c x R))
                  ((find-c c) . (home-a x L))
                  ((home-a a) . (home-a a L)) ((home-a b) . (home-a b L)) ((home-a c) . (home-a c L))
                  ((home-a x) . (home-a x L)) ((home-a nil) . (find-a nil R))
                  ((check x) . (check x L)) ((check nil) . (accept nil R))))

; Crosses off one of each letter in a single sweep, remembering which it has met.
(gen-tm
 :name one-sweep-a-triple
 :states (none got-a got-b got-c got-ab got-ac got-bc home accept reject)
 :alphabet (a b c)
 :tape-alphabet (a b c x nil)
 :start-state none
 :accept-state accept
 :reject-state reject
 :transition-fun (((none x) . (none x R)) ((none nil) . (accept nil R)) ((none a) . (got-a x R))
                  ((none b) . (got-b x R)) ((none c) . (got-c x R))
                  ((got-a a) . (got-a a R)) ((got-a x) . (got-a x R)) ((got-a b) . (got-ab x R))
                  ((got-a c) . (got-ac x R))
                  ((got-b b) . (got-b b R)) ((got-b x) . (got-b x R)) ((got-b a) . (got-ab x R))
                  ((got-b c) . (got-bc x R))
                  ((got-c c) . (got-c c R)) ((got-c x) . (got-c x R)) ((got-c a) . (got-ac x R))
                  ((got-c b) . (got-bc x R))
                  ((got-ab a) . (got-ab a R)) ((got-ab b) . (got-ab b R)) ((got-ab x) . (got-ab x R))
                  ((got-ab c) . (home x L))
                  ((got-ac a) . (got-ac a R)) ((got-ac c) . (got-ac c R)) ((got-ac x) . (got-ac x R))
                  ((got-ac b) . (home x L))
                  ((got-bc b) . (got-bc b R)) ((got-bc c) . (got-bc c R)) ((got-bc x) . (got-bc x R))
                  ((got-bc a) . (home x L))
                  ((home a) . (home a L)) ((home b) . (home b L)) ((home c) . (home c L))
                  ((home x) . (home x L)) ((home nil) . (none nil R))))

; Sorts the word by insertion, then checks for a^n b^n c^n.
(gen-tm
 :name sort-first
 :states (as bs cs past-c swap past-b put-a place-b put-b home take mark-b mark-c rest accept reject)
 :alphabet (a b c)
 :tape-alphabet (a b c y z nil)
 :start-state as
 :accept-state accept
 :reject-state reject
 :transition-fun (((as a) . (as a R)) ((as b) . (bs b R)) ((as c) . (cs c R))
                  ((as nil) . (home nil L))
                  ((bs b) . (bs b R)) ((bs c) . (cs c R)) ((bs a) . (past-b b L))
                  ((bs nil) . (home nil L))
                  ((cs c) . (cs c R)) ((cs a) . (past-c c L)) ((cs b) . (place-b c L))
                  ((cs nil) . (home nil L))
                  ((past-c c) . (past-c c L)) ((past-c b) . (swap b R)) ((past-c a) . (put-a a R))
                  ((past-c nil) . (put-a nil R))
                  ((swap c) . (past-b b L))
                  ((past-b b) . (past-b b L)) ((past-b a) . (put-a a R)) ((past-b nil) . (put-a nil R))
                  ((put-a b) . (as a R)) ((put-a c) . (as a R))
                  ((place-b c) . (place-b c L)) ((place-b a) . (put-b a R)) ((place-b b) . (put-b b R))
                  ((place-b nil) . (put-b nil R))
                  ((put-b c) . (bs b R))
                  ((home a) . (home a L)) ((home b) . (home b L)) ((home c) . (home c L))
                  ((home y) . (home y L)) ((home z) . (home z L)) ((home nil) . (take nil R))
                  ((take a) . (mark-b nil R)) ((take y) . (rest y R)) ((take nil) . (accept nil R))
                  ((mark-b a) . (mark-b a R)) ((mark-b y) . (mark-b y R)) ((mark-b b) . (mark-c y R))
                  ((mark-c b) . (mark-c b R)) ((mark-c z) . (mark-c z R)) ((mark-c c) . (home z L))
                  ((rest y) . (rest y R)) ((rest z) . (rest z R)) ((rest nil) . (accept nil R))))
