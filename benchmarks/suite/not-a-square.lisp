; Words that are not of the form ww.
(gen-cfg
 :name reference
 :variables (S MidA MidB L)
 :alphabet (a b)
 :start S
 :rules ((S . ((MidA) (MidB) (MidA MidB) (MidB MidA)))
         (MidA . ((L MidA L) (a)))
         (MidB . ((L MidB L) (b)))
         (L . ((a) (b)))))

; Accepts odd lengths by parity; else counts up and down around each of two different letters.
(gen-pda
 :name count-twice
 :states (start even odd up down-a up-a down-b up-b down done)
 :alphabet (a b)
 :stack-alphabet (Z X)
 :start-state start
 :accept-states (odd done)
 :transition-fun (((start :e :e) . ((even :e) (up Z)))
                  ((even a :e) . ((odd :e))) ((even b :e) . ((odd :e)))
                  ((odd a :e) . ((even :e))) ((odd b :e) . ((even :e)))
                  ((up a :e) . ((up X) (down-a :e))) ((up b :e) . ((up X) (down-b :e)))
                  ((down-a a X) . ((down-a :e))) ((down-a b X) . ((down-a :e))) ((down-a :e Z) . ((up-a Z)))
                  ((up-a a :e) . ((up-a X))) ((up-a b :e) . ((up-a X) (down :e)))
                  ((down-b a X) . ((down-b :e))) ((down-b b X) . ((down-b :e))) ((down-b :e Z) . ((up-b Z)))
                  ((up-b a :e) . ((up-b X) (down :e))) ((up-b b :e) . ((up-b X)))
                  ((down a X) . ((down :e))) ((down b X) . ((down :e))) ((down :e Z) . ((done :e)))))

; Guesses two letters with as many between as outside; they differ, or one letter is spare.
(gen-pda
 :name inside-against-outside
 :states (start before in-a in-b after centre done)
 :alphabet (a b)
 :stack-alphabet (Z Out In)
 :start-state start
 :accept-states (done)
 :transition-fun (((start :e :e) . ((before Z)))
                  ((before a :e) . ((before Out) (in-a :e) (centre :e)))
                  ((before b :e) . ((before Out) (in-b :e) (centre :e)))
                  ((in-a a Out) . ((in-a :e))) ((in-a b Out) . ((in-a :e))) ((in-a a :e) . ((in-a In)))
                  ((in-a b :e) . ((in-a In) (after :e)))
                  ((in-b a Out) . ((in-b :e))) ((in-b b Out) . ((in-b :e))) ((in-b a :e) . ((in-b In) (after :e)))
                  ((in-b b :e) . ((in-b In)))
                  ((after a In) . ((after :e))) ((after b In) . ((after :e))) ((after :e Z) . ((done :e)))
                  ((centre a Out) . ((centre :e))) ((centre b Out) . ((centre :e))) ((centre :e Z) . ((done :e)))))
