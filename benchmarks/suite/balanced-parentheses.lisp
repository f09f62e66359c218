; Balanced words of parentheses.
(gen-cfg
 :name reference
 :variables (S)
 :alphabet (#\( #\))
 :start S
 :rules ((S . ((#\( S #\) S) (:e)))))

; Wraps a balanced word, or joins two.
(gen-cfg
 :name ambiguous-grammar
 :variables (S)
 :alphabet (#\( #\))
 :start S
 :rules ((S . ((#\( S #\)) (S S) (:e)))))

; Deterministic: counts the depth, and marks the outermost parenthesis.
(gen-pda
 :name depth-counter
 :states (start outside inside)
 :alphabet (#\( #\))
 :stack-alphabet (Outer X)
 :start-state start
 :accept-states (outside)
 :transition-fun (((start :e :e) . ((outside :e)))
                  ((outside #\( :e) . ((inside Outer)))
                  ((inside #\( :e) . ((inside X))) ((inside #\) X) . ((inside :e)))
                  ((inside #\) Outer) . ((outside :e)))))

; Close derives what it takes to close one open parenthesis.
(gen-cfg
 :name closing-debt
 :variables (S Close)
 :alphabet (#\( #\))
 :start S
 :rules ((S . ((#\( Close S) (:e)))
         (Close . ((#\)) (#\( Close Close)))))
