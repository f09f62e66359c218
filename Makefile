# `make demo` and `make test` need only Rust and a C compiler: they install Z3 if it is missing.
TARGET = $(or $(CARGO_TARGET_DIR),target)
PROGRAM = $(TARGET)/release/counterword
DEBUG = $(TARGET)/debug/counterword

.PHONY: demo test debug build workbench z3 soundness fuzz mutants bench wheel dist

demo: debug
	$(DEBUG) grade assignments/first assignments/first/answers/wrong

test: z3
	cargo test --locked

# The build that the tests use too.
debug: z3
	cargo build --locked

build: z3
	cargo build --release --locked

# The page that `package --for web` fills in. It needs Node.js and the WebAssembly target.
workbench:
	sh scripts/workbench.sh

z3:
	@sh scripts/install-z3.sh

# Further rounds of the property tests, which hold each strategy, proof, form and reader against brute force.
# Then finite automata against automata-lib.
soundness: debug .venv
	for round in $$(seq $(or $(FIRST),1) $(or $(LAST),40)); do \
	  echo "round $$round" && SOUNDNESS_ROUND=$$round cargo test -q --locked --lib testing:: -- --nocapture || exit; \
	done
	.venv/bin/python benchmarks/differential.py $(DEBUG) $(PAIRS)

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
	.venv/bin/python benchmarks/sizes.py $(PROGRAM)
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
