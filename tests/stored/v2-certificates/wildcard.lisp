(gen-cfg
 :name reference
 :variables (S Off As Bs Any)
 :alphabet (a b)
 :start S
 :rules ((S . ((Any b a Any) (Off)))
         (Off . ((a Off b) (As) (Bs)))
         (As . ((a As) (a)))
         (Bs . ((b Bs) (b)))
         (Any . ((a Any) (b Any) (:e)))))
