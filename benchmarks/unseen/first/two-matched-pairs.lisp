; The words a^n b^n c^m d^m with n and m at least 1.
(gen-cfg
 :name reference
 :variables (S Left Right)
 :alphabet (a b c d)
 :start S
 :rules ((S . ((Left Right)))
         (Left . ((a Left b) (a b)))
         (Right . ((c Right d) (c d)))))

; Counts a against b, checks for the bottom, and then counts c against d.
(gen-pda
 :name one-counter-twice
 :states (start as bs cs done ds)
 :alphabet (a b c d)
 :stack-alphabet (Z X)
 :start-state start
 :accept-states (done)
 :transition-fun (((start :e :e) . ((as Z))) ((as a :e) . ((as X))) ((as b X) . ((bs :e))) ((bs b X) . ((bs :e)))
                  ((bs c Z) . ((cs Z))) ((cs c :e) . ((cs X))) ((cs d Z) . ((done :e))) ((cs d X) . ((ds :e)))
                  ((ds d X) . ((ds :e))) ((ds d Z) . ((done :e)))))

; Every rule starts with a letter, and leaves the letters still owed as variables.
(gen-cfg
 :name greibach-form
 :variables (S OweB LastB Second OweD LastD)
 :alphabet (a b c d)
 :start S
 :rules ((S . ((a OweB Second)))
         (OweB . ((b) (a OweB LastB)))
         (LastB . ((b)))
         (Second . ((c OweD)))
         (OweD . ((d) (c OweD LastD)))
         (LastD . ((d)))))
