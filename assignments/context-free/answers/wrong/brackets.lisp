; Mistake: only nests, and never puts two groups side by side.
(gen-cfg
 :variables (S)
 :alphabet ([ ])
 :start S
 :rules ((S . (([ S ]) (:e)))))
