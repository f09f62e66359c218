(gen-tm
 :name reference
 :states (pick put-a put-b back home unmark accept reject)
 :alphabet (a b)
 :tape-alphabet (a b A1 B1 A2 B2 nil)
 :start-state pick
 :accept-state accept
 :reject-state reject
 :transition-fun (((pick a) . (put-a A1 R)) ((pick b) . (put-b B1 R)) ((pick A2) . (home A2 L))
                  ((pick B2) . (home B2 L)) ((pick nil) . (home nil L))
                  ((put-a a) . (put-a a R)) ((put-a b) . (put-a b R)) ((put-a A2) . (put-a A2 R))
                  ((put-a B2) . (put-a B2 R)) ((put-a nil) . (back A2 L))
                  ((put-b a) . (put-b a R)) ((put-b b) . (put-b b R)) ((put-b A2) . (put-b A2 R))
                  ((put-b B2) . (put-b B2 R)) ((put-b nil) . (back B2 L))
                  ((back a) . (back a L)) ((back b) . (back b L)) ((back A2) . (back A2 L))
                  ((back B2) . (back B2 L)) ((back A1) . (pick a R)) ((back B1) . (pick b R))
                  ((home a) . (unmark a R)) ((home b) . (unmark b R)) ((home nil) . (unmark nil R))
                  ((unmark A2) . (unmark a R)) ((unmark B2) . (unmark b R)) ((unmark nil) . (accept nil R))))
