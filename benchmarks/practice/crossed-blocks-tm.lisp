; Decides the words a^i b^j c^i d^j, with i and j at least 0.
(gen-tm
 :name reference
 :states (in-a in-b in-c in-d home take find-c find-d accept reject)
 :alphabet (a b c d)
 :tape-alphabet (a b c d z nil)
 :start-state in-a
 :accept-state accept
 :reject-state reject
 :transition-fun (((in-a a) . (in-a a R)) ((in-a b) . (in-b b R)) ((in-a c) . (in-c c R))
                  ((in-a d) . (in-d d R)) ((in-a nil) . (home nil L))
                  ((in-b b) . (in-b b R)) ((in-b c) . (in-c c R)) ((in-b d) . (in-d d R))
                  ((in-b nil) . (home nil L))
                  ((in-c c) . (in-c c R)) ((in-c d) . (in-d d R)) ((in-c nil) . (home nil L))
                  ((in-d d) . (in-d d R)) ((in-d nil) . (home nil L))
                  ((home a) . (home a L)) ((home b) . (home b L)) ((home c) . (home c L))
                  ((home d) . (home d L)) ((home z) . (home z L)) ((home nil) . (take nil R))
                  ((take a) . (find-c nil R)) ((take b) . (find-d nil R)) ((take z) . (take z R))
                  ((take nil) . (accept nil R))
                  ((find-c a) . (find-c a R)) ((find-c b) . (find-c b R)) ((find-c z) . (find-c z R))
                  ((find-c c) . (home z L))
                  ((find-d b) . (find-d b R)) ((find-d z) . (find-d z R)) ((find-d d) . (home z L))))

; Marks partners without a first pass, checking the order of the letters on the way.
(gen-tm
 :name check-while-matching
 :states (take c1 c2 c3 back d1 d2 d3 rest tail accept reject)
 :alphabet (a b c d)
 :tape-alphabet (a b c d z w x y nil)
 :start-state take
 :accept-state accept
 :reject-state reject
 :transition-fun (((take a) . (c1 x R)) ((take b) . (d1 y R)) ((take z) . (rest z R))
                  ((take w) . (tail w R)) ((take nil) . (accept nil R))
                  ((c1 a) . (c1 a R)) ((c1 b) . (c2 b R)) ((c1 z) . (c3 z R))
                  ((c1 c) . (back z L))
                  ((c2 b) . (c2 b R)) ((c2 z) . (c3 z R)) ((c2 c) . (back z L))
                  ((c3 z) . (c3 z R)) ((c3 c) . (back z L))
                  ((back a) . (back a L)) ((back b) . (back b L)) ((back z) . (back z L))
                  ((back w) . (back w L)) ((back x) . (take x R)) ((back y) . (take y R))
                  ((d1 b) . (d1 b R)) ((d1 z) . (d2 z R)) ((d1 w) . (d3 w R))
                  ((d1 d) . (back w L))
                  ((d2 z) . (d2 z R)) ((d2 w) . (d3 w R)) ((d2 d) . (back w L))
                  ((d3 w) . (d3 w R)) ((d3 d) . (back w L))
                  ((rest z) . (rest z R)) ((rest w) . (tail w R)) ((rest nil) . (accept nil R))
                  ((tail w) . (tail w R)) ((tail nil) . (accept nil R))))

; Compares parities and crosses off every other letter, first for a and c, then for b and d.
(gen-tm
 :name halve-and-compare
 :states (in-a in-b in-c in-d home-a no-a odd-a even-a both-odd-c only-even-c only-odd-c both-even-c home-b no-b odd-b even-b both-odd-d only-even-d only-odd-d both-even-d accept reject)
 :alphabet (a b c d)
 :tape-alphabet (a b c d x nil)
 :start-state in-a
 :accept-state accept
 :reject-state reject
 :transition-fun (((in-a a) . (in-a a R)) ((in-a b) . (in-b b R)) ((in-a c) . (in-c c R))
                  ((in-a d) . (in-d d R)) ((in-a nil) . (home-a nil L))
                  ((in-b b) . (in-b b R)) ((in-b c) . (in-c c R)) ((in-b d) . (in-d d R))
                  ((in-b nil) . (home-a nil L))
                  ((in-c c) . (in-c c R)) ((in-c d) . (in-d d R)) ((in-c nil) . (home-a nil L))
                  ((in-d d) . (in-d d R)) ((in-d nil) . (home-a nil L))
                  ((home-a a) . (home-a a L)) ((home-a b) . (home-a b L)) ((home-a c) . (home-a c L))
                  ((home-a d) . (home-a d L)) ((home-a x) . (home-a x L)) ((home-a nil) . (no-a nil R))
                  ((no-a b) . (no-a b R)) ((no-a d) . (no-a d R)) ((no-a x) . (no-a x R))
                  ((no-a a) . (odd-a x R)) ((no-a nil) . (home-b nil L))
                  ((odd-a b) . (odd-a b R)) ((odd-a d) . (odd-a d R)) ((odd-a x) . (odd-a x R))
                  ((odd-a a) . (even-a a R)) ((odd-a c) . (both-odd-c x R))
                  ((even-a b) . (even-a b R)) ((even-a d) . (even-a d R)) ((even-a x) . (even-a x R))
                  ((even-a a) . (odd-a x R)) ((even-a c) . (only-odd-c x R))
                  ((both-odd-c b) . (both-odd-c b R)) ((both-odd-c d) . (both-odd-c d R)) ((both-odd-c x) . (both-odd-c x R))
                  ((both-odd-c c) . (only-even-c c R)) ((both-odd-c nil) . (home-a nil L))
                  ((only-even-c b) . (only-even-c b R)) ((only-even-c d) . (only-even-c d R)) ((only-even-c x) . (only-even-c x R))
                  ((only-even-c c) . (both-odd-c x R))
                  ((only-odd-c b) . (only-odd-c b R)) ((only-odd-c d) . (only-odd-c d R)) ((only-odd-c x) . (only-odd-c x R))
                  ((only-odd-c c) . (both-even-c c R))
                  ((both-even-c b) . (both-even-c b R)) ((both-even-c d) . (both-even-c d R)) ((both-even-c x) . (both-even-c x R))
                  ((both-even-c c) . (only-odd-c x R)) ((both-even-c nil) . (home-a nil L))
                  ((home-b a) . (home-b a L)) ((home-b b) . (home-b b L)) ((home-b c) . (home-b c L))
                  ((home-b d) . (home-b d L)) ((home-b x) . (home-b x L)) ((home-b nil) . (no-b nil R))
                  ((no-b a) . (no-b a R)) ((no-b c) . (no-b c R)) ((no-b x) . (no-b x R))
                  ((no-b b) . (odd-b x R)) ((no-b nil) . (accept nil R))
                  ((odd-b a) . (odd-b a R)) ((odd-b c) . (odd-b c R)) ((odd-b x) . (odd-b x R))
                  ((odd-b b) . (even-b b R)) ((odd-b d) . (both-odd-d x R))
                  ((even-b a) . (even-b a R)) ((even-b c) . (even-b c R)) ((even-b x) . (even-b x R))
                  ((even-b b) . (odd-b x R)) ((even-b d) . (only-odd-d x R))
                  ((both-odd-d a) . (both-odd-d a R)) ((both-odd-d c) . (both-odd-d c R)) ((both-odd-d x) . (both-odd-d x R))
                  ((both-odd-d d) . (only-even-d d R)) ((both-odd-d nil) . (home-b nil L))
                  ((only-even-d a) . (only-even-d a R)) ((only-even-d c) . (only-even-d c R)) ((only-even-d x) . (only-even-d x R))
                  ((only-even-d d) . (both-odd-d x R))
                  ((only-odd-d a) . (only-odd-d a R)) ((only-odd-d c) . (only-odd-d c R)) ((only-odd-d x) . (only-odd-d x R))
                  ((only-odd-d d) . (both-even-d d R))
                  ((both-even-d a) . (both-even-d a R)) ((both-even-d c) . (both-even-d c R)) ((both-even-d x) . (both-even-d x R))
                  ((both-even-d d) . (only-odd-d x R)) ((both-even-d nil) . (home-b nil L))))
