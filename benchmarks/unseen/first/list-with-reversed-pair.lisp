; Lists x1$x2$...$xk of words over a and b in which some xi is the reversal of some xj (i = j is allowed).
(gen-cfg
 :name reference
 :variables (S Before After Pair Any)
 :alphabet (a b $)
 :start S
 :rules ((S . ((Before Pair After)))
         (Before . ((Any $) (:e)))
         (After . (($ Any) (:e)))
         (Pair . ((a Pair a) (b Pair b) (a) (b) ($) ($ Any $) (:e)))
         (Any . ((a Any) (b Any) ($ Any) (:e)))))

; Strips whole items off either end, with separate cases for a palindrome and for two items.
(gen-cfg
 :name item-by-item
 :variables (S Pal Two Gap Item)
 :alphabet (a b $)
 :start S
 :rules ((S . ((Item $ S) (S $ Item) (Pal) (Two)))
         (Pal . ((a Pal a) (b Pal b) (a) (b) (:e)))
         (Two . ((a Two a) (b Two b) (Gap)))
         (Gap . (($) ($ Item Gap)))
         (Item . ((Item a) (Item b) (:e)))))

; Skips to an item, pushes it, and pops it against its own second half or a later item.
(gen-pda
 :name guess-the-items
 :states (start item push skip pop gap done rest)
 :alphabet (a b $)
 :stack-alphabet (Z a b)
 :start-state start
 :accept-states (done rest)
 :transition-fun (((start :e :e) . ((item Z))) ((item :e :e) . ((push :e) (skip :e))) ((skip a :e) . ((skip :e)))
                  ((skip b :e) . ((skip :e))) ((skip $ :e) . ((item :e))) ((push a :e) . ((push a) (pop :e)))
                  ((push b :e) . ((push b) (pop :e))) ((push :e :e) . ((pop :e))) ((push $ :e) . ((pop :e) (gap :e)))
                  ((gap a :e) . ((gap :e))) ((gap b :e) . ((gap :e))) ((gap $ :e) . ((gap :e) (pop :e)))
                  ((pop a a) . ((pop :e))) ((pop b b) . ((pop :e))) ((pop :e Z) . ((done :e)))
                  ((done $ :e) . ((rest :e))) ((rest a :e) . ((rest :e))) ((rest b :e) . ((rest :e)))
                  ((rest $ :e) . ((rest :e)))))
