; The star of the language a^n b^n: any number of matched blocks in a row.
(gen-cfg
 :name reference
 :variables (S Block)
 :alphabet (a b)
 :start S
 :rules ((S . ((Block S) (:e)))
         (Block . ((a Block b) (:e)))))

; A deterministic counter that accepts each time it is back at zero.
(gen-pda
 :name return-to-empty
 :states (start zero up down)
 :alphabet (a b)
 :stack-alphabet (First X)
 :start-state start
 :accept-states (zero)
 :transition-fun (((start :e :e) . ((zero :e))) ((zero a :e) . ((up First))) ((up a :e) . ((up X)))
                  ((up b X) . ((down :e))) ((up b First) . ((zero :e))) ((down b X) . ((down :e)))
                  ((down b First) . ((zero :e)))))

; Joins two words of the language, with nonempty blocks as the base.
(gen-cfg
 :name split-anywhere
 :variables (S Word Block)
 :alphabet (a b)
 :start S
 :rules ((S . ((Word) (:e)))
         (Word . ((Word Word) (Block)))
         (Block . ((a b) (a Block b)))))
