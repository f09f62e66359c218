#!/usr/bin/env bash
# Tries each install of docs/installing.md on the last commit, and has each grade a class outside the checkout.
# `make dist` must have run.
set -euo pipefail
project=$(cd "$(dirname "$0")/../.." && pwd)
scratch=$(mktemp -d)
trap 'rm -rf "$scratch"' EXIT
cp -R "$project/assignments/first" "$scratch/course"
cd "$scratch"

grades() {
  "$@" grade course --class course/answers | grep 'First assignment: 2 students, mean 16/32'
}

has_workbench() {
  "$@" package course --for web --json | grep '"written":"practice.html".*"diagnostics":\[\]'
}

python3 -m venv wheel
wheel/bin/pip install --quiet --no-index "$project"/dist/*.whl
grades wheel/bin/counterword
has_workbench wheel/bin/counterword
wheel/bin/python "$project/tests/outside/python_api.py"
wheel/bin/pip install --quiet uv
grades wheel/bin/uvx --quiet --no-cache --from "$project"/dist/*.whl counterword

mkdir archive
tar -xzf "$project"/dist/*.tar.gz -C archive --strip-components 1
grades archive/bin/counterword
has_workbench archive/bin/counterword

# These build from source. It is the way there that is tried, so they are not optimized.
export CARGO_PROFILE_RELEASE_OPT_LEVEL=0 CARGO_TARGET_DIR=$scratch/target
cargo install --quiet --locked --git "file://$project" --root git
grades git/bin/counterword

cargo package --quiet --locked --allow-dirty --no-verify --manifest-path "$project/Cargo.toml"
tar -xzf target/package/counterword-*.crate
cargo install --quiet --locked --path counterword-*/ --root crate
grades crate/bin/counterword

python3 -m venv source
source/bin/pip install --quiet "git+file://$project"
grades source/bin/counterword
