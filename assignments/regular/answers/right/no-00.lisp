; Every 0 but a first one comes after a block of 1s.
(gen-regex :alphabet (0 1) :regex "0?(11*0)*1*")
