; Gives the largest of unary numbers separated by 0, any of which may be empty: 11011101 gives 111.
(gen-tm
 :name reference
 :states (end home none skip some put rewind erase finish accept reject)
 :alphabet (0 1)
 :tape-alphabet (0 1 $ X nil)
 :start-state end
 :accept-state accept
 :reject-state reject
 :transition-fun (((end 1) . (end 1 R)) ((end 0) . (end 0 R)) ((end nil) . (home $ L)) ((home 1) . (home 1 L))
                  ((home 0) . (home 0 L)) ((home X) . (home X L)) ((home $) . (home $ L)) ((home nil) . (none nil R))
                  ((none 0) . (none 0 R)) ((none X) . (none X R)) ((none 1) . (skip X R)) ((none $) . (rewind $ L))
                  ((skip 1) . (skip 1 R)) ((skip 0) . (some 0 R)) ((skip $) . (put $ R)) ((some 0) . (some 0 R))
                  ((some X) . (some X R)) ((some 1) . (skip X R)) ((some $) . (put $ R)) ((put 1) . (put 1 R))
                  ((put nil) . (home 1 L)) ((rewind 0) . (rewind 0 L)) ((rewind X) . (rewind X L))
                  ((rewind nil) . (erase nil R)) ((erase 0) . (erase nil R)) ((erase X) . (erase nil R))
                  ((erase $) . (finish nil R)) ((finish 1) . (finish 1 R)) ((finish nil) . (accept nil R))))

; Measures each number against a record kept on the left, which grows when it is too short.
(gen-tm
 :name keep-a-record
 :states (start setup take to-record mark return reset erase unmark finish accept reject)
 :alphabet (0 1)
 :tape-alphabet (0 1 $ X Y nil)
 :start-state start
 :accept-state accept
 :reject-state reject
 :transition-fun (((start 1) . (setup 1 L)) ((start 0) . (setup 0 L)) ((start nil) . (setup nil L))
                  ((setup nil) . (take $ R)) ((take X) . (take X R)) ((take 1) . (to-record X L))
                  ((take 0) . (reset X L)) ((take nil) . (erase nil L)) ((to-record X) . (to-record X L))
                  ((to-record $) . (mark $ L)) ((mark Y) . (mark Y L)) ((mark 1) . (return Y R))
                  ((mark nil) . (return Y R)) ((return Y) . (return Y R)) ((return 1) . (return 1 R))
                  ((return $) . (take $ R)) ((reset X) . (reset X L)) ((reset $) . (reset $ L))
                  ((reset 1) . (reset 1 L)) ((reset Y) . (reset 1 L)) ((reset nil) . (return nil R))
                  ((erase X) . (erase nil L)) ((erase $) . (unmark nil L)) ((unmark Y) . (unmark 1 L))
                  ((unmark 1) . (unmark 1 L)) ((unmark nil) . (finish nil R)) ((finish 1) . (finish 1 R))
                  ((finish nil) . (accept nil R))))

; Replaces the first two numbers x and y by y plus what x has beyond y, and repeats.
(gen-tm
 :name merge-the-first-two
 :states (scan mark left erase right join home drop accept reject)
 :alphabet (0 1)
 :tape-alphabet (0 1 $ Y nil)
 :start-state scan
 :accept-state accept
 :reject-state reject
 :transition-fun (((scan 1) . (scan 1 R)) ((scan nil) . (accept nil R)) ((scan 0) . (mark $ R))
                  ((mark Y) . (mark Y R)) ((mark 1) . (left Y L)) ((mark 0) . (join 0 L)) ((mark nil) . (join nil L))
                  ((left Y) . (left Y L)) ((left $) . (left $ L)) ((left 1) . (left 1 L))
                  ((left nil) . (erase nil R)) ((erase 1) . (right nil R)) ((erase $) . (mark $ R))
                  ((right 1) . (right 1 R)) ((right $) . (mark $ R)) ((join Y) . (join 1 L)) ((join $) . (home 1 L))
                  ((home 1) . (home 1 L)) ((home nil) . (drop nil R)) ((drop 1) . (scan nil R))))
