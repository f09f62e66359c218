#!/usr/bin/env bash
# Gradescope runs this for each submission, by default for at most 10 minutes and in 768 MB.
set -u
root="${AUTOGRADER_DIR:-/autograder}"
assignment=@ASSIGNMENT@
results="$root/results/results.json"

# This stands until the grader replaces it, which it does before each problem and at the end.
mkdir -p "$root/results" "$root/submission"
echo '{"score": 0, "output": "The autograder did not run. Please tell the course staff.", "output_format": "text"}' >"$results.new"
mv "$results.new" "$results"

export LD_LIBRARY_PATH="$root/source/lib${LD_LIBRARY_PATH:+:$LD_LIBRARY_PATH}"
# Nothing is read after a time-out, so the grader is stopped well before, whatever it is doing.
timeout --kill-after 5 500 "$root/source/bin/counterword" grade "$root/source/$assignment" "$root/submission" \
  --format gradescope --output "$results" --time-limit 400 --memory 600
exit 0
