; Accepts the words with fewer a's than b's and fewer a's than c's.
(gen-tm
 :name reference
 :states (get-b back1 get-c back2 get-a back3 accept reject)
 :alphabet (a b c)
 :tape-alphabet (a b c x nil)
 :start-state get-b
 :accept-state accept
 :reject-state reject
 :transition-fun (((get-b a) . (get-b a R)) ((get-b c) . (get-b c R)) ((get-b x) . (get-b x R))
                  ((get-b b) . (back1 x L))
                  ((back1 a) . (back1 a L)) ((back1 b) . (back1 b L)) ((back1 c) . (back1 c L))
                  ((back1 x) . (back1 x L)) ((back1 nil) . (get-c nil R))
                  ((get-c a) . (get-c a R)) ((get-c b) . (get-c b R)) ((get-c x) . (get-c x R))
                  ((get-c c) . (back2 x L))
                  ((back2 a) . (back2 a L)) ((back2 b) . (back2 b L)) ((back2 c) . (back2 c L))
                  ((back2 x) . (back2 x L)) ((back2 nil) . (get-a nil R))
                  ((get-a b) . (get-a b R)) ((get-a c) . (get-a c R)) ((get-a x) . (get-a x R))
                  ((get-a a) . (back3 x L)) ((get-a nil) . (accept nil R))
                  ((back3 a) . (back3 a L)) ((back3 b) . (back3 b L)) ((back3 c) . (back3 c L))
                  ((back3 x) . (back3 x L)) ((back3 nil) . (get-b nil R))))

; First pairs the a's with b's and looks for a spare b, then does the same with the c's.
(gen-tm
 :name two-comparisons
 :states (a1 back1 b1 home1 spare-b home2 a2 back2 c2 spare-c accept reject)
 :alphabet (a b c)
 :tape-alphabet (a b c x y nil)
 :start-state a1
 :accept-state accept
 :reject-state reject
 :transition-fun (((a1 b) . (a1 b R)) ((a1 c) . (a1 c R)) ((a1 x) . (a1 x R)) ((a1 y) . (a1 y R))
                  ((a1 a) . (back1 y L)) ((a1 nil) . (spare-b nil L))
                  ((back1 b) . (back1 b L)) ((back1 c) . (back1 c L)) ((back1 x) . (back1 x L))
                  ((back1 y) . (back1 y L)) ((back1 nil) . (b1 nil R))
                  ((b1 a) . (b1 a R)) ((b1 c) . (b1 c R)) ((b1 x) . (b1 x R)) ((b1 y) . (b1 y R))
                  ((b1 b) . (home1 x L))
                  ((home1 a) . (home1 a L)) ((home1 b) . (home1 b L)) ((home1 c) . (home1 c L))
                  ((home1 x) . (home1 x L)) ((home1 y) . (home1 y L)) ((home1 nil) . (a1 nil R))
                  ((spare-b c) . (spare-b c L)) ((spare-b x) . (spare-b x L)) ((spare-b y) . (spare-b y L))
                  ((spare-b b) . (home2 b L))
                  ((home2 b) . (home2 b L)) ((home2 c) . (home2 c L)) ((home2 x) . (home2 x L))
                  ((home2 y) . (home2 y L)) ((home2 nil) . (a2 nil R))
                  ((a2 b) . (a2 b R)) ((a2 c) . (a2 c R)) ((a2 x) . (a2 x R)) ((a2 y) . (back2 x L))
                  ((a2 nil) . (spare-c nil L))
                  ((back2 b) . (back2 b L)) ((back2 c) . (back2 c L)) ((back2 x) . (back2 x L))
                  ((back2 nil) . (c2 nil R))
                  ((c2 b) . (c2 b R)) ((c2 x) . (c2 x R)) ((c2 y) . (c2 y R)) ((c2 c) . (home2 x L))
                  ((spare-c b) . (spare-c b L)) ((spare-c x) . (spare-c x L)) ((spare-c c) . (accept c R))))

; Crosses out one of each letter per sweep, and accepts when a sweep finds a b and a c but no a.
(gen-tm
 :name one-of-each
 :states (none a b c ab ac bc home accept reject)
 :alphabet (a b c)
 :tape-alphabet (a b c x nil)
 :start-state none
 :accept-state accept
 :reject-state reject
 :transition-fun (((none x) . (none x R)) ((none a) . (a x R)) ((none b) . (b x R)) ((none c) . (c x R))
                  ((a a) . (a a R)) ((a x) . (a x R)) ((a b) . (ab x R)) ((a c) . (ac x R))
                  ((b b) . (b b R)) ((b x) . (b x R)) ((b a) . (ab x R)) ((b c) . (bc x R))
                  ((c c) . (c c R)) ((c x) . (c x R)) ((c a) . (ac x R)) ((c b) . (bc x R))
                  ((ab a) . (ab a R)) ((ab b) . (ab b R)) ((ab x) . (ab x R)) ((ab c) . (home x L))
                  ((ac a) . (ac a R)) ((ac c) . (ac c R)) ((ac x) . (ac x R)) ((ac b) . (home x L))
                  ((bc b) . (bc b R)) ((bc c) . (bc c R)) ((bc x) . (bc x R)) ((bc a) . (home x L))
                  ((bc nil) . (accept nil R))
                  ((home a) . (home a L)) ((home b) . (home b L)) ((home c) . (home c L)) ((home x) . (home x L))
                  ((home nil) . (none nil R))))
