; The words x$y, with x and y over a and b, where x is different from y.
(gen-cfg
 :name reference
 :variables (S HasA HasB Len Any One)
 :alphabet (a b $)
 :start S
 :rules ((S . ((HasA b Any) (HasB a Any) (Len)))
         (HasA . ((One HasA One) (a Any $)))
         (HasB . ((One HasB One) (b Any $)))
         (Len . ((One Len One) (One Any $) ($ One Any)))
         (Any . ((One Any) (:e)))
         (One . ((a) (b)))))

; Guesses at the start whether to compare the lengths or the letters at one position.
(gen-pda
 :name length-or-position
 :states (start choose len cmp pos sawa sawb wantb wanta done short)
 :alphabet (a b $)
 :stack-alphabet (Z X)
 :start-state start
 :accept-states (done short)
 :transition-fun (((start :e :e) . ((choose Z)))
                  ((choose :e :e) . ((len :e) (pos :e)))
                  ((len a :e) . ((len X))) ((len b :e) . ((len X))) ((len $ :e) . ((cmp :e)))
                  ((cmp a X) . ((cmp :e))) ((cmp b X) . ((cmp :e))) ((cmp a Z) . ((done :e)))
                  ((cmp b Z) . ((done :e))) ((cmp :e X) . ((short :e)))
                  ((pos a :e) . ((pos X) (sawa :e))) ((pos b :e) . ((pos X) (sawb :e)))
                  ((sawa a :e) . ((sawa :e))) ((sawa b :e) . ((sawa :e))) ((sawa $ :e) . ((wantb :e)))
                  ((sawb a :e) . ((sawb :e))) ((sawb b :e) . ((sawb :e))) ((sawb $ :e) . ((wanta :e)))
                  ((wantb a X) . ((wantb :e))) ((wantb b X) . ((wantb :e))) ((wantb b Z) . ((done :e)))
                  ((wanta a X) . ((wanta :e))) ((wanta b X) . ((wanta :e))) ((wanta a Z) . ((done :e)))
                  ((done a :e) . ((done :e))) ((done b :e) . ((done :e)))))

; Guesses one position, and treats the end of a side as a third kind of letter there.
(gen-pda
 :name end-is-a-letter
 :states (start pos sawa sawb nota notb ended done stop)
 :alphabet (a b $)
 :stack-alphabet (Z X)
 :start-state start
 :accept-states (done stop)
 :transition-fun (((start :e :e) . ((pos Z)))
                  ((pos a :e) . ((pos X) (sawa :e))) ((pos b :e) . ((pos X) (sawb :e))) ((pos $ :e) . ((ended :e)))
                  ((sawa a :e) . ((sawa :e))) ((sawa b :e) . ((sawa :e))) ((sawa $ :e) . ((nota :e)))
                  ((sawb a :e) . ((sawb :e))) ((sawb b :e) . ((sawb :e))) ((sawb $ :e) . ((notb :e)))
                  ((nota a X) . ((nota :e))) ((nota b X) . ((nota :e))) ((nota b Z) . ((done :e)))
                  ((nota :e Z) . ((stop :e)))
                  ((notb a X) . ((notb :e))) ((notb b X) . ((notb :e))) ((notb a Z) . ((done :e)))
                  ((notb :e Z) . ((stop :e)))
                  ((ended a X) . ((ended :e))) ((ended b X) . ((ended :e))) ((ended a Z) . ((done :e)))
                  ((ended b Z) . ((done :e)))
                  ((done a :e) . ((done :e))) ((done b :e) . ((done :e)))))
