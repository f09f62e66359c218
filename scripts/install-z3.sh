#!/bin/sh
# Installs Z3 if it is missing: by apt or Homebrew, or without root from its PyPI wheel into .z3/lib.
# `install-z3.sh wheel DIR` takes the wheel in any case, and puts the library into DIR.
set -eu
cd "$(dirname "$0")/.."

has() {
  command -v "$1" >/dev/null 2>&1
}

present() {
  for folder in "${Z3_LIBRARY_PATH_OVERRIDE:-.z3/lib}" /usr/lib/*-linux-gnu /usr/lib /usr/lib64 /usr/local/lib /opt/homebrew/lib; do
    if [ -e "$folder/libz3.so" ] || [ -e "$folder/libz3.dylib" ]; then return 0; fi
  done
  has pkg-config && pkg-config --exists z3
}

from_wheel() {
  if ! python3 -m pip --version >/dev/null 2>&1; then
    echo "Z3 is missing. Install libz3-dev (apt) or z3 (Homebrew), or else Python with pip, and try again." >&2
    exit 1
  fi
  unpacked=$(mktemp -d)
  trap 'rm -rf "$unpacked"' EXIT
  python3 -m pip install --quiet --no-deps --only-binary :all: --target "$unpacked" z3-solver
  mkdir -p "$1"
  cp "$unpacked"/z3/lib/libz3.* "$1"
  # A program asks for the library by its versioned name, which not every wheel has a file for.
  if [ -e "$1/libz3.so" ]; then
    name=$(grep -aom1 'libz3\.so\.[0-9][0-9.]*' "$1/libz3.so" | head -n 1)
    [ -z "$name" ] || [ -e "$1/$name" ] || ln -s libz3.so "$1/$name"
  fi
}

as_root() {
  if [ "$(id -u)" = 0 ]; then "$@"; else sudo "$@"; fi
}

can_be_root() {
  [ "$(id -u)" = 0 ] || { has sudo && sudo -n true 2>/dev/null; }
}

if [ "${1:-}" = wheel ]; then
  from_wheel "$2"
elif present; then
  exit 0
elif has apt-get && can_be_root; then
  as_root apt-get update -q
  as_root env DEBIAN_FRONTEND=noninteractive apt-get install -qy --no-install-recommends libz3-dev
elif has brew; then
  brew install z3
else
  from_wheel .z3/lib
fi
