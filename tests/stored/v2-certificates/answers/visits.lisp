(gen-tm
 :name from-the-left
 :states (start pad look unmark seek back clear accept reject)
 :alphabet (0 1)
 :tape-alphabet (0 1 Z M nil)
 :start-state start
 :accept-state accept
 :reject-state reject
 :transition-fun (((start 0) . (pad 0 L)) ((start 1) . (pad 1 L)) ((start nil) . (pad nil L))
                  ((pad nil) . (look Z R))
                  ((look 1) . (look 1 R)) ((look 0) . (unmark 0 L)) ((look nil) . (back nil L))
                  ((unmark 1) . (unmark 1 L)) ((unmark Z) . (seek nil R)) ((unmark M) . (seek 0 R))
                  ((seek 1) . (seek 1 R)) ((seek 0) . (look M R))
                  ((back 1) . (back 1 L)) ((back Z) . (clear 1 R)) ((back M) . (clear 1 R))
                  ((clear 1) . (clear 0 R)) ((clear nil) . (accept nil R))))
