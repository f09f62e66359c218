#!/usr/bin/env bash
# PrairieLearn runs this for each submission, for at most 30 seconds and with no network.
set -u
root="${AUTOGRADER_DIR:-/grade}"
assignment=@ASSIGNMENT@
results="$root/results/results.json"

# This stands until the grader replaces it, which it does before each problem and at the end.
mkdir -p "$root/results" "$root/student"
echo '{"gradable": false, "format_errors": "The grader did not run. Please tell the course staff."}' >"$results.new"
mv "$results.new" "$results"

export LD_LIBRARY_PATH="$root/tests/lib${LD_LIBRARY_PATH:+:$LD_LIBRARY_PATH}"
chmod +x "$root/tests/bin/counterword"
exec "$root/tests/bin/counterword" grade "$root/tests/$assignment" "$root/student" \
  --format prairielearn --output "$results" --time-limit 22 --memory 600
