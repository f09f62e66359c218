#!/bin/sh
# Type-checks the code for macOS and Windows, with a Rust that has those targets.
set -eu
cd "$(dirname "$0")/.."
work="${CARGO_TARGET_DIR:-$PWD/target}/systems"
mkdir -p "$work"

# Nothing is linked. So the C parts of dependencies need only an empty archive, and as on docs.rs no Z3 is sought.
cat >"$work/archiver" <<'END'
for argument; do
  case $argument in -out:*) : >"${argument#-out:}" ;; esac
done
END
export CC=true AR="sh $work/archiver" DOCS_RS=1

for target in aarch64-apple-darwin x86_64-pc-windows-msvc; do
  cargo check --locked --target $target --target-dir "$work"
done
