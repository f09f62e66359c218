; Items, where an item is the atom a or a list of one or more items between < and >, separated by /.
(gen-cfg
 :name reference
 :variables (Item Items)
 :alphabet (a / < >)
 :start Item
 :rules ((Item . ((a) (< Items >)))
         (Items . ((Items / Item) (Item)))))

; Has the left recursion removed, and lets the tail of a list close it.
(gen-cfg
 :name predictive
 :variables (Item Tail)
 :alphabet (a / < >)
 :start Item
 :rules ((Item . ((a) (< Item Tail)))
         (Tail . ((/ Item Tail) (>)))))

; Counts the open lists, and allows a separator only inside one.
(gen-pda
 :name depth-counter
 :states (start item after done)
 :alphabet (a / < >)
 :stack-alphabet (Z X)
 :start-state start
 :accept-states (done)
 :transition-fun (((start :e :e) . ((item Z)))
                  ((item < :e) . ((item X))) ((item a :e) . ((after :e)))
                  ((after / X) . ((item X))) ((after > X) . ((after :e))) ((after :e Z) . ((done :e)))))
