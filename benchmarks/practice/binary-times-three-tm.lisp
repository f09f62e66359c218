; Multiplies a binary number by three, giving exactly two more digits: 101 gives 01111, and the empty word gives 00.
(gen-tm
 :name reference
 :states (end carry0 carry1 carry2 top0 top1 out accept reject)
 :alphabet (0 1)
 :tape-alphabet (0 1 nil)
 :start-state end
 :accept-state accept
 :reject-state reject
 :transition-fun (((end 0) . (end 0 R)) ((end 1) . (end 1 R)) ((end nil) . (carry0 nil L))
                  ((carry0 0) . (carry0 0 L)) ((carry0 1) . (carry1 1 L)) ((carry0 nil) . (top0 0 L))
                  ((carry1 0) . (carry0 1 L)) ((carry1 1) . (carry2 0 L)) ((carry1 nil) . (top0 1 L))
                  ((carry2 0) . (carry1 0 L)) ((carry2 1) . (carry2 1 L)) ((carry2 nil) . (top1 0 L))
                  ((top0 nil) . (out 0 R))
                  ((top1 nil) . (out 1 R))
                  ((out 0) . (out 0 R)) ((out 1) . (out 1 R)) ((out nil) . (accept nil R))))

; Adds each bit to its left neighbour, allowing the digit 2, and settles the carries in a second pass.
(gen-tm
 :name add-the-double
 :states (start pad again first scan bump skip plain carry out accept reject)
 :alphabet (0 1)
 :tape-alphabet (0 1 2 nil)
 :start-state start
 :accept-state accept
 :reject-state reject
 :transition-fun (((start 0) . (pad 0 L)) ((start 1) . (pad 1 L)) ((start nil) . (pad nil L))
                  ((pad nil) . (again 0 L))
                  ((again nil) . (first 0 R))
                  ((first 0) . (scan 0 R))
                  ((scan 0) . (scan 0 R)) ((scan 1) . (bump 1 L)) ((scan nil) . (plain nil L))
                  ((bump 0) . (skip 1 R)) ((bump 1) . (skip 2 R))
                  ((skip 1) . (scan 1 R))
                  ((plain 0) . (plain 0 L)) ((plain 1) . (plain 1 L)) ((plain 2) . (carry 0 L))
                  ((plain nil) . (out nil R))
                  ((carry 0) . (plain 1 L)) ((carry 1) . (carry 0 L)) ((carry 2) . (carry 1 L))
                  ((out 0) . (out 0 R)) ((out 1) . (out 1 R)) ((out nil) . (accept nil R))))

; Works from the left, and at each 1 adds one to the finished part before it.
(gen-tm
 :name high-digit-first
 :states (start pad again scan add return accept reject)
 :alphabet (0 1)
 :tape-alphabet (0 1 x nil)
 :start-state start
 :accept-state accept
 :reject-state reject
 :transition-fun (((start 0) . (pad 0 L)) ((start 1) . (pad 1 L)) ((start nil) . (pad nil L))
                  ((pad nil) . (again 0 L))
                  ((again nil) . (scan 0 R))
                  ((scan 0) . (scan 0 R)) ((scan 1) . (add x L)) ((scan nil) . (accept nil R))
                  ((add 1) . (add 0 L)) ((add 0) . (return 1 R))
                  ((return 0) . (return 0 R)) ((return x) . (scan 1 R))))
