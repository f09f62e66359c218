; Decides the words 1^n with n prime.
(gen-tm
 :name reference
 :states (start second test pick cross back renew home more reset grow accept reject)
 :alphabet (1)
 :tape-alphabet (1 D E X nil)
 :start-state start
 :accept-state accept
 :reject-state reject
 :transition-fun (((start 1) . (second D R)) ((second 1) . (test D R)) ((test nil) . (accept nil R))
                  ((test 1) . (home 1 L)) ((pick D) . (cross E R)) ((pick X) . (more X R)) ((cross D) . (cross D R))
                  ((cross X) . (cross X R)) ((cross 1) . (back X L)) ((cross nil) . (reset nil L))
                  ((back X) . (back X L)) ((back D) . (back D L)) ((back E) . (pick E R)) ((renew X) . (renew X L))
                  ((renew E) . (renew D L)) ((renew nil) . (pick nil R)) ((home D) . (home D L))
                  ((home nil) . (pick nil R)) ((more X) . (more X R)) ((more nil) . (reject nil R))
                  ((more 1) . (renew 1 L)) ((reset X) . (reset 1 L)) ((reset D) . (reset D L))
                  ((reset E) . (reset D L)) ((reset nil) . (grow nil R)) ((grow D) . (grow D R))
                  ((grow 1) . (test D R))))

; Tries the divisors from n - 1 downwards, and accepts on reaching 1.
(gen-tm
 :name divisors-downwards
 :states (start second all shrink last test pick cross back renew home more reset edge accept reject)
 :alphabet (1)
 :tape-alphabet (1 D E X nil)
 :start-state start
 :accept-state accept
 :reject-state reject
 :transition-fun (((start 1) . (second D R)) ((second 1) . (all D R)) ((all 1) . (all D R))
                  ((all nil) . (shrink nil L)) ((shrink D) . (last 1 L)) ((last D) . (test D L))
                  ((test nil) . (accept nil R)) ((test D) . (home D L)) ((pick D) . (cross E R))
                  ((pick X) . (more X R)) ((cross D) . (cross D R)) ((cross X) . (cross X R))
                  ((cross 1) . (back X L)) ((cross nil) . (reset nil L)) ((back X) . (back X L))
                  ((back D) . (back D L)) ((back E) . (pick E R)) ((renew X) . (renew X L)) ((renew E) . (renew D L))
                  ((renew nil) . (pick nil R)) ((home D) . (home D L)) ((home nil) . (pick nil R))
                  ((more X) . (more X R)) ((more nil) . (reject nil R)) ((more 1) . (renew 1 L))
                  ((reset X) . (reset 1 L)) ((reset D) . (reset D L)) ((reset E) . (reset D L))
                  ((reset nil) . (edge nil R)) ((edge D) . (edge D R)) ((edge 1) . (shrink 1 L))))

; Finds the least divisor from 2 up in a counter beside the input, then compares it with n.
(gen-tm
 :name least-divisor-is-n
 :states (start second step write1 write2 pick cross back renew home more reset compare left erase right accept
          reject)
 :alphabet (1)
 :tape-alphabet (1 D E X nil)
 :start-state start
 :accept-state accept
 :reject-state reject
 :transition-fun (((start 1) . (second 1 R)) ((second 1) . (step 1 L)) ((step 1) . (write1 1 L))
                  ((write1 nil) . (write2 D L)) ((write2 nil) . (home D R)) ((pick D) . (cross E R))
                  ((pick X) . (more X R)) ((cross D) . (cross D R)) ((cross X) . (cross X R))
                  ((cross 1) . (back X L)) ((cross nil) . (reset nil L)) ((back X) . (back X L))
                  ((back D) . (back D L)) ((back E) . (pick E R)) ((renew X) . (renew X L)) ((renew E) . (renew D L))
                  ((renew nil) . (pick nil R)) ((home D) . (home D L)) ((home nil) . (pick nil R))
                  ((more X) . (more X R)) ((more 1) . (renew 1 L)) ((more nil) . (compare nil L))
                  ((reset X) . (reset 1 L)) ((reset D) . (reset D L)) ((reset E) . (reset D L))
                  ((reset nil) . (home D R)) ((compare X) . (left nil L)) ((compare nil) . (accept nil R))
                  ((left X) . (left X L)) ((left E) . (left E L)) ((left nil) . (erase nil R))
                  ((erase E) . (right nil R)) ((right E) . (right E R)) ((right X) . (right X R))
                  ((right nil) . (compare nil L))))
