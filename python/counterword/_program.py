"""Runs the command that the package carries."""

from __future__ import annotations

import json
import os
import subprocess
import sys
from pathlib import Path
from typing import Any, Union

PROGRAM = Path(__file__).parent / "native" / "bin" / ("counterword.exe" if os.name == "nt" else "counterword")

StrPath = Union[str, "os.PathLike[str]"]
Flag = Union[str, int, float, bool, "os.PathLike[str]", list[str], None]


def main() -> None:
    """The `counterword` of a shell."""
    if os.name == "nt":
        sys.exit(subprocess.call([PROGRAM, *sys.argv[1:]]))
    os.execv(PROGRAM, [str(PROGRAM), *sys.argv[1:]])


def spell(name: str, value: Flag) -> list[str]:
    """`max_length=8` is `--max-length=8`, `repair=True` is `--repair`, and a list repeats the flag."""
    flag = "--" + name.replace("_", "-")
    if value is None or isinstance(value, bool):
        return [flag] if value else []
    values = value if isinstance(value, list) else [os.fspath(value) if isinstance(value, os.PathLike) else value]
    return [f"{flag}={one}" for one in values]


def call(command: str, arguments: list[StrPath], flags: dict[str, Flag]) -> dict[str, Any]:
    """The JSON that a command prints, whatever its exit status."""
    spelled = [word for name, value in flags.items() for word in spell(name, value)]
    line = [PROGRAM, command, "--json", *spelled, "--", *arguments]
    done = subprocess.run(line, stdin=subprocess.DEVNULL, capture_output=True, check=False)
    try:
        reply: dict[str, Any] = json.loads(done.stdout)
    except ValueError:
        message = f"the command ended with status {done.returncode}: {done.stderr.decode(errors='replace').strip()}"
        return {"diagnostics": [{"severity": "error", "code": "internal", "message": message}]}
    return reply
