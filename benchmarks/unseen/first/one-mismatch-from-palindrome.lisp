; Words that are not palindromes, but become one when a single letter is changed.
(gen-cfg
 :name reference
 :variables (S Pal)
 :alphabet (a b)
 :start S
 :rules ((S . ((a S a) (b S b) (a Pal b) (b Pal a)))
         (Pal . ((a Pal a) (b Pal b) (a) (b) (:e)))))

; Pushes the first half, and allows exactly one mismatch while popping.
(gen-pda
 :name count-while-popping
 :states (start push clean used done)
 :alphabet (a b)
 :stack-alphabet (Z X Y)
 :start-state start
 :accept-states (done)
 :transition-fun (((start :e :e) . ((push Z))) ((push a :e) . ((push X) (clean :e)))
                  ((push b :e) . ((push Y) (clean :e))) ((push :e :e) . ((clean :e))) ((clean a X) . ((clean :e)))
                  ((clean b Y) . ((clean :e))) ((clean a Y) . ((used :e))) ((clean b X) . ((used :e)))
                  ((used a X) . ((used :e))) ((used b Y) . ((used :e))) ((used :e Z) . ((done :e)))))

; Guesses the letter to change and pushes its opposite, then checks a palindrome.
(gen-pda
 :name flip-while-pushing
 :states (start before after pop done)
 :alphabet (a b)
 :stack-alphabet (Z a b)
 :start-state start
 :accept-states (done)
 :transition-fun (((start :e :e) . ((before Z))) ((before a :e) . ((before a) (after b)))
                  ((before b :e) . ((before b) (after a))) ((after a :e) . ((after a) (pop :e)))
                  ((after b :e) . ((after b) (pop :e))) ((after :e :e) . ((pop :e))) ((pop a a) . ((pop :e)))
                  ((pop b b) . ((pop :e))) ((pop :e Z) . ((done :e)))))
