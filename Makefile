# `make demo` and `make test` need only Rust and a C compiler: they install Z3 if it is missing.
PROGRAM = $(or $(CARGO_TARGET_DIR),target)/release/counterword

.PHONY: demo test build workbench z3 soundness fuzz mutants bench wheel dist

demo: build
	$(PROGRAM) grade assignments/first assignments/first/answers/wrong

test: z3
	cargo test --locked

build: z3
	cargo build --release --locked

# The page that `package --for web` fills in. It needs Node.js and the WebAssembly target.
workbench:
	sh scripts/workbench.sh

z3:
	@sh scripts/install-z3.sh

# Every strategy and proof against brute force, and finite automata against automata-lib too.
soundness: build .venv
	SOUNDNESS_PAIRS=$(or $(PAIRS),100000) cargo test --release --locked --lib no_false_witness -- --nocapture
	SOUNDNESS_FAULTS=$(or $(FAULTS),100) cargo test --release --locked --lib no_late_fault -- --nocapture
	.venv/bin/python benchmarks/differential.py $(PROGRAM)

# Each reader for so many `SECONDS`, or those that `TARGETS` names.
fuzz: z3
	sh scripts/fuzz.sh $(or $(SECONDS),600) $(TARGETS)

# Which changes to the certificate checkers do the quick unit tests miss? `FILES` chooses other code.
mutants: z3 .venv
	cargo mutants --version || cargo install cargo-mutants --locked --version 27.1.0
	.venv/bin/python benchmarks/mutants.py $(or $(FILES),src/arithmetic src/compare/certificate)

bench: build workbench .venv
	$(PROGRAM) bench benchmarks/suite --strategies auto,random -o bench-results/default
	$(PROGRAM) bench benchmarks/suite --effort 60M -o bench-results/equal
	for set in practice same-hint unseen/first unseen/second unseen/third unseen/fourth; do \
	  $(PROGRAM) bench benchmarks/$$set --strategies auto --slips 0 --needles 0 -o bench-results/$$set || exit; \
	done
	.venv/bin/python benchmarks/targets.py $(PROGRAM)
	node web/measure.js $(PROGRAM)

# It carries the command, Z3 and the workbench.
wheel: workbench
	rm -f dist/counterword-*
	python3 -m pip wheel --no-deps --wheel-dir dist .

dist: wheel
	sh scripts/dist.sh

.venv: benchmarks/requirements.txt
	python3 -m venv .venv
	.venv/bin/pip install --quiet -r benchmarks/requirements.txt
	@touch .venv
