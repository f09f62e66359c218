; Wraps a balanced word, or joins two. It is ambiguous, which the task allows.
(gen-cfg
 :variables (S)
 :alphabet ([ ])
 :start S
 :rules ((S . (([ S ]) (S S) (:e)))))
