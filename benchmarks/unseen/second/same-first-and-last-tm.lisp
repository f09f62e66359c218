; Accepts the nonempty words over a, b, c whose first and last letters are the same.
(gen-tm
 :name reference
 :states (start run-a last-a run-b last-b run-c last-c accept reject)
 :alphabet (a b c)
 :tape-alphabet (a b c nil)
 :start-state start
 :accept-state accept
 :reject-state reject
 :transition-fun (((start a) . (run-a a R)) ((start b) . (run-b b R)) ((start c) . (run-c c R))
                  ((run-a a) . (run-a a R)) ((run-a b) . (run-a b R)) ((run-a c) . (run-a c R))
                  ((run-a nil) . (last-a nil L))
                  ((last-a a) . (accept a R))
                  ((run-b a) . (run-b a R)) ((run-b b) . (run-b b R)) ((run-b c) . (run-b c R))
                  ((run-b nil) . (last-b nil L))
                  ((last-b b) . (accept b R))
                  ((run-c a) . (run-c a R)) ((run-c b) . (run-c b R)) ((run-c c) . (run-c c R))
                  ((run-c nil) . (last-c nil L))
                  ((last-c c) . (accept c R))))

; Moves right only, like a DFA that remembers the first letter and whether the latest one equals it.
(gen-tm
 :name never-turns
 :states (start a-yes a-no b-yes b-no c-yes c-no accept reject)
 :alphabet (a b c)
 :tape-alphabet (a b c nil)
 :start-state start
 :accept-state accept
 :reject-state reject
 :transition-fun (((start a) . (a-yes a R)) ((start b) . (b-yes b R)) ((start c) . (c-yes c R))
                  ((a-yes a) . (a-yes a R)) ((a-yes b) . (a-no b R)) ((a-yes c) . (a-no c R))
                  ((a-yes nil) . (accept nil R))
                  ((a-no a) . (a-yes a R)) ((a-no b) . (a-no b R)) ((a-no c) . (a-no c R))
                  ((b-yes b) . (b-yes b R)) ((b-yes a) . (b-no a R)) ((b-yes c) . (b-no c R))
                  ((b-yes nil) . (accept nil R))
                  ((b-no b) . (b-yes b R)) ((b-no a) . (b-no a R)) ((b-no c) . (b-no c R))
                  ((c-yes c) . (c-yes c R)) ((c-yes a) . (c-no a R)) ((c-yes b) . (c-no b R))
                  ((c-yes nil) . (accept nil R))
                  ((c-no c) . (c-yes c R)) ((c-no a) . (c-no a R)) ((c-no b) . (c-no b R))))

; Goes to the last letter, and carries it back to the front to compare it there.
(gen-tm
 :name carry-the-last
 :states (end last has-a is-a has-b is-b has-c is-c accept reject)
 :alphabet (a b c)
 :tape-alphabet (a b c nil)
 :start-state end
 :accept-state accept
 :reject-state reject
 :transition-fun (((end a) . (end a R)) ((end b) . (end b R)) ((end c) . (end c R)) ((end nil) . (last nil L))
                  ((last a) . (has-a a L)) ((last b) . (has-b b L)) ((last c) . (has-c c L))
                  ((has-a a) . (has-a a L)) ((has-a b) . (has-a b L)) ((has-a c) . (has-a c L))
                  ((has-a nil) . (is-a nil R))
                  ((is-a a) . (accept a R))
                  ((has-b a) . (has-b a L)) ((has-b b) . (has-b b L)) ((has-b c) . (has-b c L))
                  ((has-b nil) . (is-b nil R))
                  ((is-b b) . (accept b R))
                  ((has-c a) . (has-c a L)) ((has-c b) . (has-c b L)) ((has-c c) . (has-c c L))
                  ((has-c nil) . (is-c nil R))
                  ((is-c c) . (accept c R))))
