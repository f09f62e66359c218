"""Grades automata. Each function runs the command of its name, and gives its JSON as a dict.

A keyword is a flag of the command: `max_length=12` is `--max-length 12`, and `repair=True` is `--repair`.
"""

from __future__ import annotations

from collections.abc import Iterable
from typing import Any, cast

from ._program import Flag, StrPath, call
from .results import Diagnostic, Grades, Report, Runs

__all__ = ["Error", "check", "grade", "run"]


class Error(Exception):
    """The command gave no result, as for a mistake in an assignment or an unknown flag."""

    def __init__(self, diagnostics: list[Diagnostic]) -> None:
        super().__init__(diagnostics)
        self.diagnostics = diagnostics

    def __str__(self) -> str:
        return "\n".join(_line(diagnostic) for diagnostic in self.diagnostics)


def _line(diagnostic: Diagnostic) -> str:
    place = [diagnostic.get("file"), diagnostic.get("line"), diagnostic.get("column")]
    prefix = ":".join(str(part) for part in place if part is not None)
    return f"{prefix}: {diagnostic['message']}" if prefix else diagnostic["message"]


def _result(reply: dict[str, Any], key: str) -> dict[str, Any]:
    # `check` calls a wrong flag `invalid`, which must not pass for a student's mistake.
    is_misused = any((it["severity"], it["code"]) == ("error", "usage") for it in reply["diagnostics"])
    if is_misused or key not in reply:
        raise Error(reply["diagnostics"])
    return reply


def check(reference: StrPath, submission: StrPath, **flags: Flag) -> Report:
    """Compares two machines. A machine with errors gets the verdict `invalid`, and raises nothing."""
    return cast(Report, _result(call("check", [reference, submission], flags), "verdict"))


def run(machine: StrPath, words: str | Iterable[str], **flags: Flag) -> Runs:
    """Runs a machine on a word, or on several. A word is `"0110"` or `"0 1 1 0"`, and the empty word is `""`."""
    listed = [words] if isinstance(words, str) else list(words)
    return cast(Runs, _result(call("run", [machine, *listed], flags), "runs"))


def grade(assignment: StrPath, submission: StrPath, *, whole_class: bool = False, **flags: Flag) -> Grades:
    """Grades one student's file, folder or zip. With `whole_class`, each entry of the folder or zip is a student."""
    if whole_class:
        reply = call("grade", [assignment], {"class": submission, **flags})
    else:
        reply = call("grade", [assignment, submission], flags)
    return cast(Grades, _result(reply, "submissions"))
