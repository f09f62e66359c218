#!/usr/bin/env bash
# Autolab runs this for each hand-in, for at most 180 seconds. Whatever was handed in is called handin.zip.
set -u
assignment=@ASSIGNMENT@

export LD_LIBRARY_PATH="$PWD/autograder/lib${LD_LIBRARY_PATH:+:$LD_LIBRARY_PATH}"
exec autograder/bin/counterword grade "autograder/$assignment" handin.zip --format autolab --time-limit 100 --memory 600
