#!/bin/sh
# Builds dist/counterword-VERSION-linux-ARCH.tar.gz from the program that `make wheel` has built, with its Z3 and workbench.
set -eu
cd "$(dirname "$0")/.."
work="${CARGO_TARGET_DIR:-target}/wheel"
name="counterword-$(sed -n 's/^version = "\(.*\)"/\1/p' Cargo.toml | head -n 1)-linux-$(uname -m)"
root="$work/$name"
rm -rf "$root"
cp -R "$work/native" "$root"
mkdir -p "$root/share/man/man1" "$root/share/bash-completion/completions" \
  "$root/share/zsh/site-functions" "$root/share/fish/vendor_completions.d"
program="$root/bin/counterword"
"$program" man >"$root/share/man/man1/counterword.1"
"$program" completions bash >"$root/share/bash-completion/completions/counterword"
"$program" completions zsh >"$root/share/zsh/site-functions/_counterword"
"$program" completions fish >"$root/share/fish/vendor_completions.d/counterword.fish"
cp -R README.md LICENSE docs assignments "$root"
tar -czf "dist/$name.tar.gz" -C "$work" "$name"
echo "wrote dist/$name.tar.gz"
