(gen-cfg
 :name three-orders
 :variables (S)
 :alphabet (a b)
 :start S
 :rules ((S . ((a S a S b) (a S b S a) (b S a S a) (S S) (:e)))))
