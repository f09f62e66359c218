; It also derives the empty word.
(gen-cfg :variables (S) :alphabet (a b) :start S
 :rules ((S . ((a b S) (:e)))))
