; Accepts lists $x1$x2...$xk, k >= 0, of unary numbers (empty is 0) that are all different.
(gen-tm
 :name reference
 :states (start seek home pick end mate end0 spare undo fix clear drop accept reject)
 :alphabet (1 $)
 :tape-alphabet (1 $ d x nil)
 :start-state start
 :accept-state accept
 :reject-state reject
 :transition-fun (((start $) . (seek nil R)) ((start nil) . (accept nil R))
                  ((seek 1) . (seek 1 R)) ((seek d) . (seek d R)) ((seek $) . (home d L))
                  ((seek nil) . (clear nil L))
                  ((home 1) . (home 1 L)) ((home x) . (home x L)) ((home d) . (home d L)) ((home nil) . (pick nil R))
                  ((pick x) . (pick x R)) ((pick 1) . (end x R)) ((pick d) . (end0 d R))
                  ((end 1) . (end 1 R)) ((end x) . (end x R)) ((end d) . (end d R)) ((end $) . (mate $ L))
                  ((end nil) . (mate nil L))
                  ((mate x) . (mate x L)) ((mate 1) . (home x L)) ((mate d) . (undo d L))
                  ((end0 1) . (end0 1 R)) ((end0 x) . (end0 x R)) ((end0 d) . (end0 d R)) ((end0 $) . (spare $ L))
                  ((end0 nil) . (spare nil L))
                  ((spare x) . (spare x L)) ((spare 1) . (undo 1 L)) ((spare d) . (reject d R))
                  ((undo 1) . (undo 1 L)) ((undo x) . (undo x L)) ((undo d) . (undo d L)) ((undo nil) . (fix nil R))
                  ((fix x) . (fix 1 R)) ((fix 1) . (fix 1 R)) ((fix d) . (fix d R)) ((fix $) . (home d L))
                  ((fix nil) . (clear nil L))
                  ((clear 1) . (clear 1 L)) ((clear d) . (clear $ L)) ((clear nil) . (drop nil R))
                  ((drop 1) . (drop nil R)) ((drop $) . (seek nil R)) ((drop nil) . (accept nil R))))

; Takes one from every number in each round, and rejects when two run out in the same round.
(gen-tm
 :name count-all-down
 :states (start scan0 scan1 dec0 kill dec1 home any accept reject)
 :alphabet (1 $)
 :tape-alphabet (1 $ x nil)
 :start-state start
 :accept-state accept
 :reject-state reject
 :transition-fun (((start $) . (dec0 $ R)) ((start nil) . (accept nil R))
                  ((scan0 1) . (scan0 1 R)) ((scan0 x) . (scan0 x R)) ((scan0 $) . (dec0 $ R))
                  ((scan0 nil) . (home nil L))
                  ((scan1 1) . (scan1 1 R)) ((scan1 x) . (scan1 x R)) ((scan1 $) . (dec1 $ R))
                  ((scan1 nil) . (home nil L))
                  ((dec0 x) . (dec0 x R)) ((dec0 1) . (scan0 x R)) ((dec0 $) . (kill $ L))
                  ((dec0 nil) . (kill nil L))
                  ((kill x) . (kill x L)) ((kill $) . (scan1 x R))
                  ((dec1 x) . (dec1 x R)) ((dec1 1) . (scan1 x R)) ((dec1 $) . (reject $ R))
                  ((dec1 nil) . (reject nil R))
                  ((home 1) . (home 1 L)) ((home x) . (home x L)) ((home $) . (home $ L)) ((home nil) . (any nil R))
                  ((any x) . (any x R)) ((any $) . (dec0 $ R)) ((any nil) . (accept nil R))))

; Keeps a table left of the input with a cell for each value, and rejects when a cell is ticked twice.
(gen-tm
 :name table-of-seen
 :states (start read step return tick reset accept reject)
 :alphabet (1 $)
 :tape-alphabet (1 $ x p q n t nil)
 :start-state start
 :accept-state accept
 :reject-state reject
 :transition-fun (((start $) . (read x R)) ((start nil) . (accept nil R))
                  ((read x) . (read x R)) ((read 1) . (step x L)) ((read $) . (tick $ L)) ((read nil) . (tick nil L))
                  ((step x) . (step x L)) ((step p) . (step p L)) ((step q) . (step q L)) ((step nil) . (return p R))
                  ((step n) . (return p R)) ((step t) . (return q R))
                  ((return p) . (return p R)) ((return q) . (return q R)) ((return x) . (read x R))
                  ((tick x) . (tick x L)) ((tick p) . (tick p L)) ((tick q) . (tick q L)) ((tick nil) . (reset t R))
                  ((tick n) . (reset t R)) ((tick t) . (reject t R))
                  ((reset p) . (reset n R)) ((reset q) . (reset t R)) ((reset x) . (reset x R))
                  ((reset $) . (read x R)) ((reset nil) . (accept nil R))))
