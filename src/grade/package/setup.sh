#!/usr/bin/env bash
# Gradescope runs this once, as root, while it builds the image.
set -euo pipefail
cd "${AUTOGRADER_DIR:-/autograder}/source"
wheel='@WHEEL@'

install() {
  export DEBIAN_FRONTEND=noninteractive
  apt-get update -q
  apt-get install -qy --no-install-recommends "$@"
}

works() {
  LD_LIBRARY_PATH="$PWD/lib" bin/counterword --version
}

if [ -d counterword-source ]; then
  install build-essential ca-certificates curl libz3-dev pkg-config
  export PATH="$HOME/.cargo/bin:$PATH"
  # The distribution's own Rust is too old.
  command -v cargo || curl --proto '=https' --tlsv1.2 -sSf https://sh.rustup.rs | sh -s -- -y --profile minimal
  cargo install --locked --force --path counterword-source --root .
  rm -rf counterword-source/target
fi

chmod +x bin/counterword
if ! works 2>/dev/null; then
  if [ -n "$wheel" ]; then
    install python3-pip
    python3 -m pip install --target wheel --no-deps --only-binary :all: "z3-solver==$wheel.*"
    mkdir -p lib
    cp wheel/z3/lib/libz3.so "lib/libz3.so.$wheel"
  else
    install libz3-4
  fi
fi
works
