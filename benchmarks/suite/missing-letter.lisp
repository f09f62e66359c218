; Words in which at least one of a, b and c does not occur.
(gen-nfa
 :name reference
 :states (start no-a no-b no-c)
 :alphabet (a b c)
 :start start
 :accept (no-a no-b no-c)
 :transition-fun (((start :e) . (no-a no-b no-c))
                  ((no-a b) . (no-a)) ((no-a c) . (no-a))
                  ((no-b a) . (no-b)) ((no-b c) . (no-b))
                  ((no-c a) . (no-c)) ((no-c b) . (no-c))))

; Remembers the set of letters seen so far.
(gen-dfa
 :name letters-seen
 :states (none sa sb sc sab sac sbc all)
 :alphabet (a b c)
 :start none
 :accept (none sa sb sc sab sac sbc)
 :transition-fun (((none a) . sa) ((none b) . sb) ((none c) . sc)
                  ((sa a) . sa) ((sa b) . sab) ((sa c) . sac)
                  ((sb a) . sab) ((sb b) . sb) ((sb c) . sbc)
                  ((sc a) . sac) ((sc b) . sbc) ((sc c) . sc)
                  ((sab a) . sab) ((sab b) . sab) ((sab c) . all)
                  ((sac a) . sac) ((sac c) . sac) ((sac b) . all)
                  ((sbc b) . sbc) ((sbc c) . sbc) ((sbc a) . all)
                  ((all a) . all) ((all b) . all) ((all c) . all)))

; After the first run, the next letter settles which two letters may follow.
(gen-regex
 :name first-run-then-second-letter
 :alphabet (a b c)
 :regex "a*|b*|c*|(a+b|b+a)(a|b)*|(a+c|c+a)(a|c)*|(b+c|c+b)(b|c)*")
