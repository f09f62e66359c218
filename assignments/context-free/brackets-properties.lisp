; Facts about balanced words. *student* is the answer, and :student-word is a word over its alphabet.

(check= (accepts *student* nil) t)

(property wrapped (w :student-word)
  (=> (accepts *student* w)
      (accepts *student* (append '([) w '(])))))

(property joined (u v :student-word)
  (=> (and (accepts *student* u) (accepts *student* v))
      (accepts *student* (append u v))))
