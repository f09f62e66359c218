; Words that differ from their reversal.
(gen-cfg
 :name reference
 :variables (S Any)
 :alphabet (a b)
 :start S
 :rules ((S . ((a S a) (b S b) (a Any b) (b Any a)))
         (Any . ((a Any) (b Any) (:e)))))

; Guesses two different letters, and counts that they are equally far from the ends.
(gen-pda
 :name guess-the-position
 :states (start before saw-a saw-b after done)
 :alphabet (a b)
 :stack-alphabet (Z X)
 :start-state start
 :accept-states (done)
 :transition-fun (((start :e :e) . ((before Z)))
                  ((before a :e) . ((before X) (saw-a :e))) ((before b :e) . ((before X) (saw-b :e)))
                  ((saw-a a :e) . ((saw-a :e))) ((saw-a b :e) . ((saw-a :e) (after :e)))
                  ((saw-b a :e) . ((saw-b :e) (after :e))) ((saw-b b :e) . ((saw-b :e)))
                  ((after a X) . ((after :e))) ((after b X) . ((after :e))) ((after :e Z) . ((done :e)))))

; Pushes the first half, compares the second with it, and notes any mismatch.
(gen-pda
 :name guess-the-middle
 :states (start push same differ done)
 :alphabet (a b)
 :stack-alphabet (Z a b)
 :start-state start
 :accept-states (done)
 :transition-fun (((start :e :e) . ((push Z)))
                  ((push a :e) . ((push a) (same :e))) ((push b :e) . ((push b) (same :e)))
                  ((push :e :e) . ((same :e)))
                  ((same a a) . ((same :e))) ((same b b) . ((same :e))) ((same a b) . ((differ :e)))
                  ((same b a) . ((differ :e)))
                  ((differ a a) . ((differ :e))) ((differ a b) . ((differ :e))) ((differ b a) . ((differ :e)))
                  ((differ b b) . ((differ :e))) ((differ :e Z) . ((done :e)))))

; Any letters around the innermost mismatch, which encloses a palindrome.
(gen-cfg
 :name innermost-mismatch
 :variables (S P L)
 :alphabet (a b)
 :start S
 :rules ((S . ((L S L) (a P b) (b P a)))
         (P . ((a P a) (b P b) (L) (:e)))
         (L . ((a) (b)))))
