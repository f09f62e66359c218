(gen-cfg
 :name reference
 :variables (Expr Term Factor)
 :alphabet (x + * #\( #\))
 :start Expr
 :rules ((Expr . ((Expr + Term) (Term)))
         (Term . ((Term * Factor) (Factor)))
         (Factor . ((#\( Expr #\)) (x)))))
