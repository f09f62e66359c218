#!/bin/sh
# Builds the workbench, one page with the core as WebAssembly, where the program looks for it.
# It needs Node.js, and Rust's WebAssembly target, which it tries to get.
set -eu
cd "$(dirname "$0")/.."
target=wasm32-unknown-unknown
out="${CARGO_TARGET_DIR:-$PWD/target}"
work="$out/workbench"

has_target() {
  [ -d "$(rustc --print target-libdir --target $target)" ]
}

# Debian has no standard library for the target, but has its source, and a compiler that is new enough.
use_debian() {
  if ! dpkg -s rustc-web cargo-web rust-web-src >/dev/null 2>&1; then
    [ "$(id -u)" = 0 ] && apt-get update -q || return 1
    DEBIAN_FRONTEND=noninteractive apt-get install -qy --no-install-recommends rustc-web cargo-web rust-web-src || return 1
  fi
  linker=$(find "$(rustc --print sysroot)" -name rust-lld | head -n 1)
  export RUSTC=/usr/bin/rustc RUSTC_BOOTSTRAP=1 CARGO_TARGET_WASM32_UNKNOWN_UNKNOWN_LINKER="${linker:-wasm-ld}"
}

if ! command -v npm >/dev/null; then
  echo "error: the workbench needs Node.js 20 or later, with npm" >&2
  exit 1
elif has_target || { rustup target add $target 2>/dev/null && has_target; }; then
  set -- cargo build
elif use_debian; then
  set -- /usr/bin/cargo build -Zbuild-std=std,panic_abort
else
  echo "error: Rust lacks the target $target: run 'rustup target add $target'," >&2
  echo "or on Debian 'sudo apt install rustc-web cargo-web rust-web-src'" >&2
  exit 1
fi

# The stack cannot grow there, and a page should not take more than 2 GiB.
export CARGO_TARGET_WASM32_UNKNOWN_UNKNOWN_RUSTFLAGS="-Clink-arg=-zstack-size=33554432 -Clink-arg=--max-memory=2147483648 --remap-path-prefix=$HOME=~"
"$@" --locked --profile web --target $target --target-dir "$work" --features web --example workbench

[ -n "$(find web/node_modules/.package-lock.json -newer web/package-lock.json 2>/dev/null)" ] ||
  npm ci --prefix web --ignore-scripts --no-audit --no-fund
node web/build.js "$work/$target/web/examples/workbench.wasm" "$out/share/counterword/workbench.html"
