; Words of odd length whose middle letter is a.
(gen-cfg
 :name reference
 :variables (S Any)
 :alphabet (a b)
 :start S
 :rules ((S . ((Any S Any) (a)))
         (Any . ((a) (b)))))

; Counts letters up to a guessed middle a, and counts down after it.
(gen-pda
 :name guess-the-middle
 :states (start up down done)
 :alphabet (a b)
 :stack-alphabet (Z X)
 :start-state start
 :accept-states (done)
 :transition-fun (((start :e :e) . ((up Z)))
                  ((up a :e) . ((up X) (down :e))) ((up b :e) . ((up X)))
                  ((down a X) . ((down :e))) ((down b X) . ((down :e))) ((down :e Z) . ((done :e)))))

; Lists the four pairs of letters that can surround a shorter word.
(gen-cfg
 :name four-wrappers
 :variables (S)
 :alphabet (a b)
 :start S
 :rules ((S . ((a S a) (a S b) (b S a) (b S b) (a)))))
