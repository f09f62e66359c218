; Well-formed regular expressions over a and b, with + for union, * for star, juxtaposition, and < > as brackets.
(gen-cfg
 :name reference
 :variables (E)
 :alphabet (a b + * < >)
 :start E
 :rules ((E . ((E + E) (E E) (E *) (< E >) (a) (b)))))

; Has one variable for each level of precedence.
(gen-cfg
 :name by-precedence
 :variables (Sum Term Factor Atom)
 :alphabet (a b + * < >)
 :start Sum
 :rules ((Sum . ((Sum + Term) (Term)))
         (Term . ((Term Factor) (Factor)))
         (Factor . ((Factor *) (Atom)))
         (Atom . ((a) (b) (< Sum >)))))

; Remembers whether an operand is due, and counts the open brackets.
(gen-pda
 :name operand-expected
 :states (start need have done)
 :alphabet (a b + * < >)
 :stack-alphabet (Z X)
 :start-state start
 :accept-states (done)
 :transition-fun (((start :e :e) . ((need Z)))
                  ((need a :e) . ((have :e))) ((need b :e) . ((have :e))) ((need < :e) . ((need X)))
                  ((have a :e) . ((have :e))) ((have b :e) . ((have :e))) ((have * :e) . ((have :e)))
                  ((have + :e) . ((need :e))) ((have < :e) . ((need X))) ((have > X) . ((have :e)))
                  ((have :e Z) . ((done :e)))))
