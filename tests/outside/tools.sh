#!/usr/bin/env bash
# Hands what counterword writes to the programs that it is written for: z3, GNU parallel and Graphviz.
set -euo pipefail
program=$(realpath "$1")
course=$(realpath "$(dirname "$0")/../../assignments")
cd "$(mktemp -d)"
trap 'rm -rf "$PWD"' EXIT

for problem in odd matched flip; do
  for case in right:unsat wrong:sat; do
    "$program" check "$course/first/$problem.txt" "$course/first/answers/${case%:*}/$problem".* \
      --max-length 6 --emit-smt query.smt2 >/dev/null || [ $? = 1 ]
    [ "$(z3 query.smt2)" = "${case#*:}" ]
  done
  "$program" draw "$course/first/$problem.txt" --format dot | dot -Tsvg | grep -c '<ellipse' >/dev/null
done

grade=("$program" grade "$course/regular" --class "$course/regular/answers")
"${grade[@]}" -o whole >/dev/null
parallel --will-cite -q "${grade[@]}" --shard {}/3 -o part{} ::: 1 2 3 >/dev/null
"${grade[@]}" -o merged --merge part1 part2 part3 | grep 'checked 0 machines' >/dev/null
diff -r --exclude 'journal*' whole merged
echo "z3, Graphviz and GNU parallel agree"
