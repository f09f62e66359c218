; Decides the words w#w, where w is over 0 and 1.
(gen-tm
 :name reference
 :states (pick skip0 skip1 match0 match1 back home rest accept reject)
 :alphabet (0 1 #)
 :tape-alphabet (0 1 # X nil)
 :start-state pick
 :accept-state accept
 :reject-state reject
 :transition-fun (((pick 0) . (skip0 X R)) ((pick 1) . (skip1 X R)) ((pick #) . (rest # R))
                  ((skip0 0) . (skip0 0 R)) ((skip0 1) . (skip0 1 R)) ((skip0 #) . (match0 # R))
                  ((skip1 0) . (skip1 0 R)) ((skip1 1) . (skip1 1 R)) ((skip1 #) . (match1 # R))
                  ((match0 X) . (match0 X R)) ((match0 0) . (back X L))
                  ((match1 X) . (match1 X R)) ((match1 1) . (back X L))
                  ((back X) . (back X L)) ((back #) . (home # L))
                  ((home 0) . (home 0 L)) ((home 1) . (home 1 L)) ((home X) . (pick X R))
                  ((rest X) . (rest X R)) ((rest nil) . (accept nil R))))

; Erases the last bit, and crosses off the last unmarked bit before the #.
(gen-tm
 :name from-the-right
 :states (end take carry0 carry1 match0 match1 rest accept reject)
 :alphabet (0 1 #)
 :tape-alphabet (0 1 # X nil)
 :start-state end
 :accept-state accept
 :reject-state reject
 :transition-fun (((end 0) . (end 0 R)) ((end 1) . (end 1 R)) ((end #) . (end # R)) ((end X) . (end X R))
                  ((end nil) . (take nil L))
                  ((take 0) . (carry0 nil L)) ((take 1) . (carry1 nil L)) ((take #) . (rest # L))
                  ((carry0 0) . (carry0 0 L)) ((carry0 1) . (carry0 1 L)) ((carry0 #) . (match0 # L))
                  ((carry1 0) . (carry1 0 L)) ((carry1 1) . (carry1 1 L)) ((carry1 #) . (match1 # L))
                  ((match0 X) . (match0 X L)) ((match0 0) . (end X R))
                  ((match1 X) . (match1 X L)) ((match1 1) . (end X R))
                  ((rest X) . (rest X L)) ((rest nil) . (accept nil R))))

; Moves the first half, reversed, behind the second, then matches from both ends.
(gen-tm
 :name mirror-then-fold
 :states (first second back pick put0 put1 clean fold last hold0 hold1 test0 test1 home accept reject)
 :alphabet (0 1 #)
 :tape-alphabet (0 1 # $ X nil)
 :start-state first
 :accept-state accept
 :reject-state reject
 :transition-fun (((first 0) . (first 0 R)) ((first 1) . (first 1 R)) ((first #) . (second # R))
                  ((second 0) . (second 0 R)) ((second 1) . (second 1 R)) ((second nil) . (back $ L))
                  ((back 0) . (back 0 L)) ((back 1) . (back 1 L)) ((back $) . (back $ L)) ((back #) . (pick # L))
                  ((pick X) . (pick X L)) ((pick 0) . (put0 X R)) ((pick 1) . (put1 X R))
                  ((pick nil) . (clean nil R))
                  ((put0 0) . (put0 0 R)) ((put0 1) . (put0 1 R)) ((put0 X) . (put0 X R)) ((put0 #) . (put0 # R))
                  ((put0 $) . (put0 $ R)) ((put0 nil) . (back 0 L))
                  ((put1 0) . (put1 0 R)) ((put1 1) . (put1 1 R)) ((put1 X) . (put1 X R)) ((put1 #) . (put1 # R))
                  ((put1 $) . (put1 $ R)) ((put1 nil) . (back 1 L))
                  ((clean X) . (clean nil R)) ((clean #) . (fold nil R))
                  ((fold 0) . (hold0 nil R)) ((fold 1) . (hold1 nil R)) ((fold $) . (last $ R))
                  ((last nil) . (accept nil R))
                  ((hold0 0) . (hold0 0 R)) ((hold0 1) . (hold0 1 R)) ((hold0 $) . (hold0 $ R))
                  ((hold0 nil) . (test0 nil L))
                  ((hold1 0) . (hold1 0 R)) ((hold1 1) . (hold1 1 R)) ((hold1 $) . (hold1 $ R))
                  ((hold1 nil) . (test1 nil L))
                  ((test0 0) . (home nil L))
                  ((test1 1) . (home nil L))
                  ((home 0) . (home 0 L)) ((home 1) . (home 1 L)) ((home $) . (home $ L))
                  ((home nil) . (fold nil R))))
