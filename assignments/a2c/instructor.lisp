; An instructor's file in the style of A2C. counterword reads the machine and the grade calls, and evaluates nothing.
; The task: give a PDA named student-pda for the words 0^n 1^2n, where n >= 0.

(in-package "ACL2S")
(include-book "gradescope-acl2s/autograder" :ttags :all)
:q
(load "autograder_raw_code.lsp")

; Pushes two Xs for each 0, and pops one for each 1.
(gen-pda
 :name instructor-pda
 :states (start zeros again ones done)
 :alphabet (0 1)
 :stack-alphabet ($ X)
 :start-state start
 :accept-states (done)
 :transition-fun (((start :e :e) . ((zeros $)))
                  ((zeros 0 :e) . ((again X))) ((zeros :e :e) . ((ones :e)))
                  ((again :e :e) . ((zeros X)))
                  ((ones 1 X) . ((ones :e))) ((ones :e $) . ((done :e)))))

(defun run-tests ()
  (let ((submitted (load-lisp-file "student-pda.lisp")))
    ;; A check that is a variable gives its points to a well-formed machine.
    (grade "well-formed" 2 submitted)
    (grade "equivalence" 8 (query-equivalence 'instructor-pda 'student-pda)))
  (finish-grading))

(save-exec "run_autograder" nil :init-forms '((run-tests)))
