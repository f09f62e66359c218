#!/bin/sh
# Builds dist/counterword-VERSION-linux-ARCH.tar.gz, which carries its Z3 and needs neither Rust nor Z3.
set -eu
cd "$(dirname "$0")/.."
work="$PWD/target/dist"
[ -e "$work/z3/libz3.so" ] || sh scripts/install-z3.sh wheel "$work/z3"

# Z3_NO_PKG_CONFIG keeps the system's Z3 out of the link.
# shellcheck disable=SC2016 # $ORIGIN is for the loader.
Z3_NO_PKG_CONFIG=1 Z3_LIBRARY_PATH_OVERRIDE="$work/z3" COUNTERWORD_RPATH='$ORIGIN/../lib' \
  cargo build --release --locked --target-dir "$work"

name="counterword-$(sed -n 's/^version = "\(.*\)"/\1/p' Cargo.toml | head -n 1)-linux-$(uname -m)"
root="$work/$name"
rm -rf "$root"
mkdir -p dist "$root/bin" "$root/lib" "$root/share/man/man1" "$root/share/bash-completion/completions" \
  "$root/share/zsh/site-functions" "$root/share/fish/vendor_completions.d"
program="$root/bin/counterword"
cp "$work/release/counterword" "$program"
cp "$work/z3/libz3.so" "$root/lib/$(grep -aom1 'libz3\.so\.[0-9][0-9.]*' "$program" | head -n 1)"
# Z3 is under the same licence as counterword, and its wheel holds no copy.
sed "s/^Copyright .*/Copyright (c) Microsoft Corporation/" LICENSE >"$root/lib/LICENSE-z3"
"$program" man >"$root/share/man/man1/counterword.1"
"$program" completions bash >"$root/share/bash-completion/completions/counterword"
"$program" completions zsh >"$root/share/zsh/site-functions/_counterword"
"$program" completions fish >"$root/share/fish/vendor_completions.d/counterword.fish"
cp -R "${CARGO_TARGET_DIR:-target}/share/counterword" "$root/share"
cp -R README.md LICENSE docs assignments "$root"
tar -czf "dist/$name.tar.gz" -C "$work" "$name"
echo "wrote dist/$name.tar.gz"
