(gen-cfg
 :name reference
 :variables (S Any)
 :alphabet (a b)
 :start S
 :rules ((S . ((a S a) (b S b) (a Any b) (b Any a)))
         (Any . ((a Any) (b Any) (:e)))))
