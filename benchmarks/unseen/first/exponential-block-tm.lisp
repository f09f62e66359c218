; Decides the words a^n b^m with m = 2^n.
(gen-tm
 :name reference
 :states (as bs home pick one even odd accept reject)
 :alphabet (a b)
 :tape-alphabet (a b X nil)
 :start-state as
 :accept-state accept
 :reject-state reject
 :transition-fun (((as a) . (as a R)) ((as b) . (bs b R)) ((bs b) . (bs b R)) ((bs nil) . (home nil L))
                  ((home a) . (home a L)) ((home b) . (home b L)) ((home X) . (home X L)) ((home nil) . (pick nil R))
                  ((pick a) . (even nil R)) ((pick X) . (pick X R)) ((pick b) . (one b R)) ((one X) . (one X R))
                  ((one nil) . (accept nil R)) ((even a) . (even a R)) ((even X) . (even X R)) ((even b) . (odd X R))
                  ((even nil) . (home nil L)) ((odd X) . (odd X R)) ((odd b) . (even b R))))

; Marks one b, doubles the marked stretch for each a, and needs it to cover all the b.
(gen-tm
 :name double-the-marks
 :states (as bs home pick check seek add back next edge clean accept reject)
 :alphabet (a b)
 :tape-alphabet (a b Y Z W nil)
 :start-state as
 :accept-state accept
 :reject-state reject
 :transition-fun (((as a) . (as a R)) ((as b) . (bs Y R)) ((bs b) . (bs b R)) ((bs nil) . (home nil L))
                  ((home a) . (home a L)) ((home b) . (home b L)) ((home Y) . (home Y L)) ((home nil) . (pick nil R))
                  ((pick a) . (seek nil R)) ((pick Y) . (check Y R)) ((check Y) . (check Y R))
                  ((check nil) . (accept nil R)) ((seek a) . (seek a R)) ((seek Y) . (add Z R)) ((add Y) . (add Y R))
                  ((add W) . (add W R)) ((add b) . (back W L)) ((back Y) . (back Y L)) ((back W) . (back W L))
                  ((back Z) . (next Z R)) ((next Y) . (add Z R)) ((next W) . (edge W R)) ((edge W) . (edge W R))
                  ((edge b) . (clean b L)) ((edge nil) . (clean nil L)) ((clean W) . (clean Y L))
                  ((clean Z) . (clean Y L)) ((clean a) . (clean a L)) ((clean nil) . (pick nil R))))

; Uses the a as an n-bit counter, which must overflow exactly at the last b.
(gen-tm
 :name binary-counter
 :states (as bs take add return check accept reject)
 :alphabet (a b)
 :tape-alphabet (a b 1 nil)
 :start-state as
 :accept-state accept
 :reject-state reject
 :transition-fun (((as a) . (as a R)) ((as b) . (bs b R)) ((bs b) . (bs b R)) ((bs nil) . (take nil L))
                  ((take b) . (add nil L)) ((add b) . (add b L)) ((add a) . (return 1 R)) ((add 1) . (add a L))
                  ((add nil) . (check nil R)) ((return a) . (return a R)) ((return b) . (return b R))
                  ((return 1) . (return 1 R)) ((return nil) . (take nil L)) ((check a) . (check a R))
                  ((check nil) . (accept nil R))))
