; Well-formed formulas over the atom p with prefix n (not), infix & and v, and brackets [ and ].
(gen-cfg
 :name reference
 :variables (Or And Not)
 :alphabet (p n & v [ ])
 :start Or
 :rules ((Or . ((Or v And) (And)))
         (And . ((And & Not) (Not)))
         (Not . ((n Not) ([ Or ]) (p)))))

; The ambiguous grammar, with one rule for each connective.
(gen-cfg
 :name no-precedence
 :variables (F)
 :alphabet (p n & v [ ])
 :start F
 :rules ((F . ((F & F) (F v F) (n F) ([ F ]) (p)))))

; Alternates between expecting an operand and an operator, and stacks the open brackets.
(gen-pda
 :name operand-or-operator
 :states (start operand operator done)
 :alphabet (p n & v [ ])
 :stack-alphabet (Z X)
 :start-state start
 :accept-states (done)
 :transition-fun (((start :e :e) . ((operand Z))) ((operand n :e) . ((operand :e))) ((operand [ :e) . ((operand X)))
                  ((operand p :e) . ((operator :e))) ((operator & :e) . ((operand :e)))
                  ((operator v :e) . ((operand :e))) ((operator ] X) . ((operator :e)))
                  ((operator :e Z) . ((done :e)))))
