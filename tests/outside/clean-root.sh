#!/usr/bin/env bash
# Tries the release archive, the wheel and a Gradescope zip in a clean Debian root that has neither Rust nor Z3. It needs root.
#   debootstrap --variant=minbase --include=python3-venv bookworm ROOT
#   tests/outside/clean-root.sh ROOT PROGRAM ARCHIVE WHEEL
set -euo pipefail
root=$1 program=$2 archive=$3 wheel=$4
course="$(dirname "$0")/../../assignments/first"
inside() { chroot "$root" /usr/bin/env -i PATH=/usr/sbin:/usr/bin:/sbin:/bin "$@"; }
mount -t proc proc "$root/proc"
trap 'umount "$root/proc"' EXIT

mkdir -p "$root/opt/release" "$root/autograder/source"
tar -xzf "$archive" -C "$root/opt/release" --strip-components 1
inside /opt/release/bin/counterword grade /opt/release/assignments/first /opt/release/assignments/first/answers/right |
  grep 'Total: 32/32'

cp "$wheel" "$root/opt"
inside python3 -m venv /opt/python
inside /opt/python/bin/pip install --quiet --no-index "/opt/$(basename "$wheel")"
inside /opt/python/bin/counterword grade /opt/release/assignments/first /opt/release/assignments/first/answers/right |
  grep 'Total: 32/32'

"$program" package "$course" --for gradescope -o "$root/autograder.zip"
python3 -m zipfile -e "$root/autograder.zip" "$root/autograder/source"
cp "$root/autograder/source/run_autograder" "$root/autograder/"
cp -R "$course/answers/right" "$root/autograder/submission"
inside bash /autograder/source/setup.sh >/dev/null
inside bash -c 'ulimit -d 786432 && bash /autograder/run_autograder'
grep -o '^{"score":32,' "$root/autograder/results/results.json"
