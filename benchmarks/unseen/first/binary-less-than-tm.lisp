; Decides the words x$y with x and y binary numerals of the same length and x < y.
(gen-tm
 :name reference
 :states (shape shape2 home pick go0 bit0 go1 bit1 less drop go bit check accept reject)
 :alphabet (0 1 $)
 :tape-alphabet (0 1 $ X nil)
 :start-state shape
 :accept-state accept
 :reject-state reject
 :transition-fun (((shape 0) . (shape 0 R)) ((shape 1) . (shape 1 R)) ((shape $) . (shape2 $ R))
                  ((shape2 0) . (shape2 0 R)) ((shape2 1) . (shape2 1 R)) ((shape2 nil) . (home nil L))
                  ((home 0) . (home 0 L)) ((home 1) . (home 1 L)) ((home $) . (home $ L)) ((home X) . (home X L))
                  ((home nil) . (pick nil R)) ((pick 0) . (go0 nil R)) ((pick 1) . (go1 nil R)) ((go0 0) . (go0 0 R))
                  ((go0 1) . (go0 1 R)) ((go0 $) . (bit0 $ R)) ((bit0 X) . (bit0 X R)) ((bit0 0) . (home X L))
                  ((bit0 1) . (less X L)) ((go1 0) . (go1 0 R)) ((go1 1) . (go1 1 R)) ((go1 $) . (bit1 $ R))
                  ((bit1 X) . (bit1 X R)) ((bit1 1) . (home X L)) ((less 0) . (less 0 L)) ((less 1) . (less 1 L))
                  ((less $) . (less $ L)) ((less X) . (less X L)) ((less nil) . (drop nil R)) ((drop 0) . (go nil R))
                  ((drop 1) . (go nil R)) ((drop $) . (check $ R)) ((go 0) . (go 0 R)) ((go 1) . (go 1 R))
                  ((go $) . (bit $ R)) ((bit X) . (bit X R)) ((bit 0) . (less X L)) ((bit 1) . (less X L))
                  ((check X) . (check X R)) ((check nil) . (accept nil R))))

; Subtracts y from x from the low end, keeping only the borrow.
(gen-tm
 :name borrow-from-the-right
 :states (shape shape2 check take-yes take-no end-no go-no-0 go-no-1 bit-no-0 bit-no-1 end-yes go-yes-0 go-yes-1
          bit-yes-0 bit-yes-1 accept reject)
 :alphabet (0 1 $)
 :tape-alphabet (0 1 $ X nil)
 :start-state shape
 :accept-state accept
 :reject-state reject
 :transition-fun (((shape 0) . (shape 0 R)) ((shape 1) . (shape 1 R)) ((shape $) . (shape2 $ R))
                  ((shape2 0) . (shape2 0 R)) ((shape2 1) . (shape2 1 R)) ((shape2 nil) . (take-no nil L))
                  ((check X) . (check X L)) ((check nil) . (accept nil R)) ((take-yes $) . (check $ L))
                  ((take-no 0) . (go-no-0 nil L)) ((take-no 1) . (go-no-1 nil L)) ((end-no X) . (end-no X R))
                  ((end-no $) . (end-no $ R)) ((end-no 0) . (end-no 0 R)) ((end-no 1) . (end-no 1 R))
                  ((end-no nil) . (take-no nil L)) ((go-no-0 0) . (go-no-0 0 L)) ((go-no-0 1) . (go-no-0 1 L))
                  ((go-no-0 $) . (bit-no-0 $ L)) ((go-no-1 0) . (go-no-1 0 L)) ((go-no-1 1) . (go-no-1 1 L))
                  ((go-no-1 $) . (bit-no-1 $ L)) ((bit-no-0 X) . (bit-no-0 X L)) ((bit-no-0 0) . (end-no X R))
                  ((bit-no-0 1) . (end-no X R)) ((bit-no-1 X) . (bit-no-1 X L)) ((bit-no-1 1) . (end-no X R))
                  ((bit-no-1 0) . (end-yes X R)) ((take-yes 0) . (go-yes-0 nil L)) ((take-yes 1) . (go-yes-1 nil L))
                  ((end-yes X) . (end-yes X R)) ((end-yes $) . (end-yes $ R)) ((end-yes 0) . (end-yes 0 R))
                  ((end-yes 1) . (end-yes 1 R)) ((end-yes nil) . (take-yes nil L)) ((go-yes-0 0) . (go-yes-0 0 L))
                  ((go-yes-0 1) . (go-yes-0 1 L)) ((go-yes-0 $) . (bit-yes-0 $ L)) ((go-yes-1 0) . (go-yes-1 0 L))
                  ((go-yes-1 1) . (go-yes-1 1 L)) ((go-yes-1 $) . (bit-yes-1 $ L)) ((bit-yes-0 X) . (bit-yes-0 X L))
                  ((bit-yes-0 0) . (end-yes X R)) ((bit-yes-0 1) . (end-no X R)) ((bit-yes-1 X) . (bit-yes-1 X L))
                  ((bit-yes-1 1) . (end-yes X R)) ((bit-yes-1 0) . (end-yes X R))))

; First checks the lengths by marking all digits, then looks for the first difference.
(gen-tm
 :name lengths-first
 :states (mark over partner back back2 rest home pick go0 bit0 go1 bit1 accept reject)
 :alphabet (0 1 $)
 :tape-alphabet (0 1 $ P Q X nil)
 :start-state mark
 :accept-state accept
 :reject-state reject
 :transition-fun (((mark 0) . (over P R)) ((mark 1) . (over Q R)) ((mark $) . (rest $ R)) ((over 0) . (over 0 R))
                  ((over 1) . (over 1 R)) ((over $) . (partner $ R)) ((partner P) . (partner P R))
                  ((partner Q) . (partner Q R)) ((partner 0) . (back P L)) ((partner 1) . (back Q L))
                  ((back P) . (back P L)) ((back Q) . (back Q L)) ((back $) . (back2 $ L)) ((back2 0) . (back2 0 L))
                  ((back2 1) . (back2 1 L)) ((back2 P) . (mark P R)) ((back2 Q) . (mark Q R)) ((rest P) . (rest P R))
                  ((rest Q) . (rest Q R)) ((rest nil) . (home nil L)) ((home P) . (home P L)) ((home Q) . (home Q L))
                  ((home X) . (home X L)) ((home $) . (home $ L)) ((home nil) . (pick nil R))
                  ((pick P) . (go0 nil R)) ((pick Q) . (go1 nil R)) ((go0 P) . (go0 P R)) ((go0 Q) . (go0 Q R))
                  ((go0 $) . (bit0 $ R)) ((bit0 X) . (bit0 X R)) ((bit0 P) . (home X L)) ((bit0 Q) . (accept Q R))
                  ((go1 P) . (go1 P R)) ((go1 Q) . (go1 Q R)) ((go1 $) . (bit1 $ R)) ((bit1 X) . (bit1 X R))
                  ((bit1 Q) . (home X L))))
