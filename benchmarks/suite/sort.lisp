; Sorts the letters of the word, a before b.
(gen-tm
 :name reference
 :states (as bs swap home accept reject)
 :alphabet (a b)
 :tape-alphabet (a b nil)
 :start-state as
 :accept-state accept
 :reject-state reject
 :transition-fun (((as a) . (as a R)) ((as b) . (bs b R)) ((as nil) . (accept nil R))
                  ((bs b) . (bs b R)) ((bs a) . (swap b L)) ((bs nil) . (accept nil R))
                  ((swap b) . (home a L))
                  ((home a) . (home a L)) ((home b) . (home b L)) ((home nil) . (as nil R))))

; Swaps the first b with the last a until no a follows a b.
(gen-tm
 :name partition
 :states (first end last back finish accept reject)
 :alphabet (a b)
 :tape-alphabet (a b M nil)
 :start-state first
 :accept-state accept
 :reject-state reject
 :transition-fun (((first a) . (first a R)) ((first b) . (end M R)) ((first nil) . (accept nil R))
                  ((end a) . (end a R)) ((end b) . (end b R)) ((end nil) . (last nil L))
                  ((last b) . (last b L)) ((last a) . (back b L)) ((last M) . (finish b R))
                  ((back a) . (back a L)) ((back b) . (back b L)) ((back M) . (first a R))
                  ((finish b) . (finish b R)) ((finish nil) . (accept nil R))))

; Overwrites each a with b, tallies it to the left of the word, and erases one b at the right end.
(gen-tm
 :name by-counting
 :states (scan tally end drop repay home finish out accept reject)
 :alphabet (a b)
 :tape-alphabet (a b X nil)
 :start-state scan
 :accept-state accept
 :reject-state reject
 :transition-fun (((scan a) . (tally b L)) ((scan b) . (scan b R)) ((scan X) . (scan X R))
                  ((scan nil) . (finish nil L))
                  ((tally b) . (tally b L)) ((tally X) . (tally X L)) ((tally nil) . (end X R))
                  ((end a) . (end a R)) ((end b) . (end b R)) ((end X) . (end X R)) ((end nil) . (drop nil L))
                  ((drop b) . (home nil L)) ((drop a) . (repay nil L))
                  ((repay a) . (repay a L)) ((repay b) . (home a L))
                  ((home a) . (home a L)) ((home b) . (home b L)) ((home X) . (scan X R))
                  ((finish b) . (finish b L)) ((finish X) . (finish a L)) ((finish nil) . (out nil R))
                  ((out a) . (out a R)) ((out b) . (out b R)) ((out nil) . (accept nil R))))
