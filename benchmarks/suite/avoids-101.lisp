; Words that do not contain 101.
(gen-dfa
 :name reference
 :states (none saw1 saw10 dead)
 :alphabet (0 1)
 :start none
 :accept (none saw1 saw10)
 :transition-fun (((none 0) . none) ((none 1) . saw1)
                  ((saw1 1) . saw1) ((saw1 0) . saw10)
                  ((saw10 0) . none) ((saw10 1) . dead)
                  ((dead 0) . dead) ((dead 1) . dead)))

; Away from the two ends, 0s come at least two at a time.
(gen-regex
 :name wide-gaps
 :alphabet (0 1)
 :regex "0*(1|000*)*0*")

; Leading 0s, then runs of 1s with gaps of two or more 0s between them, then trailing 0s.
(gen-cfg
 :name run-by-run
 :variables (S Ones Gap Tail)
 :alphabet (0 1)
 :start S
 :rules ((S . ((0 S) (Ones) (:e)))
         (Ones . ((1 Ones) (1 0 0 Gap) (1 Tail)))
         (Gap . ((0 Gap) (Ones)))
         (Tail . ((0 Tail) (:e)))))
