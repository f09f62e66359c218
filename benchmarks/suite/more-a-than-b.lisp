; Words with more a than b.
(gen-cfg
 :name reference
 :variables (S E)
 :alphabet (a b)
 :start S
 :rules ((S . ((E a S) (E a E)))
         (E . ((a E b E) (b E a E) (:e)))))

; Counts a minus b minus 1, with the sign in the state.
(gen-pda
 :name deterministic-counter
 :states (start behind ahead)
 :alphabet (a b)
 :stack-alphabet (Z N P)
 :start-state start
 :accept-states (ahead)
 :transition-fun (((start :e :e) . ((behind Z)))
                  ((behind b :e) . ((behind N))) ((behind a N) . ((behind :e))) ((behind a Z) . ((ahead Z)))
                  ((ahead a :e) . ((ahead P))) ((ahead b P) . ((ahead :e))) ((ahead b Z) . ((behind Z)))))

; Two words with a surplus pay for one b, wherever it stands.
(gen-cfg
 :name two-pay-for-one
 :variables (S)
 :alphabet (a b)
 :start S
 :rules ((S . ((a) (a S) (b S S) (S b S) (S S b)))))

; Guesses one spare a, and pairs every b with some other a.
(gen-pda
 :name guess-the-spare
 :states (start before after done)
 :alphabet (a b)
 :stack-alphabet (Z X Y)
 :start-state start
 :accept-states (done)
 :transition-fun (((start :e :e) . ((before Z)))
                  ((before a :e) . ((before X) (after :e))) ((before a Y) . ((before :e)))
                  ((before b :e) . ((before Y))) ((before b X) . ((before :e)))
                  ((after a :e) . ((after X))) ((after a Y) . ((after :e))) ((after b :e) . ((after Y)))
                  ((after b X) . ((after :e))) ((after :e X) . ((after :e))) ((after :e Z) . ((done :e)))))
