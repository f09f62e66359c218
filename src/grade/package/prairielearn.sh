#!/usr/bin/env bash
# PrairieLearn runs this for each submission, for at most 120 seconds and with no network.
set -u
root="${AUTOGRADER_DIR:-/grade}"
assignment=@ASSIGNMENT@
results="$root/results/results.json"

# This stands until the grader replaces it, which it does before each problem and at the end.
mkdir -p "$root/results" "$root/student"
echo '{"gradable": false, "format_errors": "The grader did not run. Please tell the course staff."}' >"$results.new"
mv "$results.new" "$results"

shared="$root/serverFilesCourse/@SHARED@"
export LD_LIBRARY_PATH="$shared/lib${LD_LIBRARY_PATH:+:$LD_LIBRARY_PATH}"
chmod +x "$shared/bin/counterword"
# Nothing is read after a time-out or a failure, so the grader is stopped well before, and this script succeeds.
timeout --kill-after 5 90 "$shared/bin/counterword" grade "$root/tests/$assignment" "$root/student" \
  --format prairielearn --output "$results" --time-limit 60 --memory 600
exit 0
