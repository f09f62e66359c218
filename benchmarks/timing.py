"""The time and memory of a whole process, for the scripts beside this file."""

import shutil
import statistics
import subprocess
import sys
import tempfile
import time

REPEATS = 5


def run(*command: object, worst_status: int = 1) -> tuple[float, float, bytes]:
    """Seconds, peak megabytes of the largest process, and the output."""
    if not shutil.which("time"):
        sys.exit("GNU time is needed: it is the package `time`")
    # GNU time starts the command from a small process. A direct child would inherit the peak of this one.
    with tempfile.NamedTemporaryFile("r") as peak:
        start = time.perf_counter()
        done = subprocess.run(
            ["time", "-qf", "%M", "-o", peak.name, *map(str, command)], capture_output=True, check=False
        )
        seconds = time.perf_counter() - start
        if done.returncode > worst_status:
            sys.exit(f"{command} failed: {done.stderr.decode()}")
        return seconds, int(peak.read()) / 1024, done.stdout


def median_run(*command: object) -> tuple[float, float]:
    runs = [run(*command) for _ in range(REPEATS)]
    return statistics.median(r[0] for r in runs), max(r[1] for r in runs)
