; Infix expressions over the operand x, with +, * and parentheses.
(gen-cfg
 :name reference
 :variables (Expr Term Factor)
 :alphabet (x + * #\( #\))
 :start Expr
 :rules ((Expr . ((Expr + Term) (Term)))
         (Term . ((Term * Factor) (Factor)))
         (Factor . ((#\( Expr #\)) (x)))))

; One variable and no precedence.
(gen-cfg
 :name ambiguous-grammar
 :variables (E)
 :alphabet (x + * #\( #\))
 :start E
 :rules ((E . ((E + E) (E * E) (#\( E #\)) (x)))))

; Alternates between wanting an operand and an operator, and counts open parentheses.
(gen-pda
 :name operand-or-operator
 :states (start operand operator done)
 :alphabet (x + * #\( #\))
 :stack-alphabet (Z X)
 :start-state start
 :accept-states (done)
 :transition-fun (((start :e :e) . ((operand Z)))
                  ((operand #\( :e) . ((operand X))) ((operand x :e) . ((operator :e)))
                  ((operator + :e) . ((operand :e))) ((operator * :e) . ((operand :e)))
                  ((operator #\) X) . ((operator :e))) ((operator :e Z) . ((done :e)))))

; Shifts symbols, and reduces them to E from the bottom up.
(gen-pda
 :name shift-reduce
 :states (start shift close right left done)
 :alphabet (x + * #\( #\))
 :stack-alphabet (Z E Op Open)
 :start-state start
 :accept-states (done)
 :transition-fun (((start :e :e) . ((shift Z)))
                  ((shift x :e) . ((shift E))) ((shift + :e) . ((shift Op))) ((shift * :e) . ((shift Op)))
                  ((shift #\( :e) . ((shift Open))) ((shift #\) E) . ((close :e))) ((shift :e E) . ((right :e)))
                  ((close :e Open) . ((shift E)))
                  ((right :e Op) . ((left :e))) ((right :e Z) . ((done :e)))
                  ((left :e E) . ((shift E)))))
