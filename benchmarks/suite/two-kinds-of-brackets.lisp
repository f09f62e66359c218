; Properly nested words of round and square brackets.
(gen-pda
 :name reference
 :states (start scan done)
 :alphabet (#\( #\) [ ])
 :stack-alphabet (Z Round Square)
 :start-state start
 :accept-states (done)
 :transition-fun (((start :e :e) . ((scan Z)))
                  ((scan #\( :e) . ((scan Round))) ((scan [ :e) . ((scan Square)))
                  ((scan #\) Round) . ((scan :e))) ((scan ] Square) . ((scan :e))) ((scan :e Z) . ((done :e)))))

; Wraps a nested word in either kind, or joins two.
(gen-cfg
 :name ambiguous-grammar
 :variables (S)
 :alphabet (#\( #\) [ ])
 :start S
 :rules ((S . ((#\( S #\)) ([ S ]) (S S) (:e)))))

; A left-recursive list of groups, with the empty groups spelled out.
(gen-cfg
 :name list-of-groups
 :variables (S List Group)
 :alphabet (#\( #\) [ ])
 :start S
 :rules ((S . ((List) (:e)))
         (List . ((List Group) (Group)))
         (Group . ((#\( #\)) ([ ]) (#\( List #\)) ([ List ])))))

; Deterministic: the state is the innermost open bracket, and the stack saves the states.
(gen-pda
 :name innermost-in-the-state
 :states (start top round square)
 :alphabet (#\( #\) [ ])
 :stack-alphabet (T R S)
 :start-state start
 :accept-states (top)
 :transition-fun (((start :e :e) . ((top :e)))
                  ((top #\( :e) . ((round T))) ((top [ :e) . ((square T)))
                  ((round #\( :e) . ((round R))) ((round [ :e) . ((square R))) ((round #\) T) . ((top :e)))
                  ((round #\) R) . ((round :e))) ((round #\) S) . ((square :e)))
                  ((square #\( :e) . ((round S))) ((square [ :e) . ((square S))) ((square ] T) . ((top :e)))
                  ((square ] R) . ((round :e))) ((square ] S) . ((square :e)))))
