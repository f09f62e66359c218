#!/bin/sh
# fuzz.sh SECONDS [TARGET...] runs libFuzzer for so long on each target, or on all of them. It needs a C++ compiler.
# tests/inputs/ has the seeds of each target. A finding is left in target/fuzz/findings/, and belongs with those.
set -eu
cd "$(dirname "$0")/.."
seconds=$1
shift
work="${CARGO_TARGET_DIR:-target}/fuzz"
host=$(rustc --print host-tuple)

# Naming the target keeps the instrumentation out of the build scripts.
coverage=
for option in level=4 inline-8bit-counters pc-table trace-compares; do
  coverage="$coverage -Cllvm-args=-sanitizer-coverage-$option"
done
RUSTFLAGS="--cfg fuzzing -Cpasses=sancov-module$coverage" \
  cargo build --locked --target "$host" --target-dir "$work" --features fuzz --example fuzz \
  --config 'profile.dev.package."*".opt-level=1'

[ $# -gt 0 ] || set -- tests/inputs/*
status=0
mkdir -p "$work/findings"
for target in "$@"; do
  name=$(basename "$target")
  mkdir -p "$work/corpus/$name"
  FUZZ_TARGET=$name "$work/$host/debug/examples/fuzz" "$work/corpus/$name" "tests/inputs/$name" -max_total_time="$seconds" \
    -timeout=20 -rss_limit_mb=768 -artifact_prefix="$work/findings/$name-" >"$work/$name.log" 2>&1 || status=1
  echo "$name: $(tail -n 1 "$work/$name.log")"
done
exit $status
