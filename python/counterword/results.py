"""The main keys of the command's JSON. A result may have others too."""

from __future__ import annotations

from typing import Any, Literal, TypedDict

Word = list[str]
Verdict = Literal["equivalent", "bounded", "different", "unknown", "invalid"]
Outcome = Literal["accept", "reject", "loop", "running"]


class Diagnostic(TypedDict, total=False):
    severity: Literal["error", "warning"]
    code: str
    message: str
    help: str
    file: str | None
    line: int | None
    column: int | None


class Witness(TypedDict, total=False):
    word: Word
    reference: Outcome
    submission: Outcome
    reference_output: Word
    submission_output: Word


class Report(TypedDict, total=False):
    verdict: Verdict
    strategy: str
    guarantee: str
    checked_length: int | None
    witnesses: list[Witness]
    shortest: bool
    proof: str
    error_probability: float
    limit: str
    feedback: dict[str, Any]
    repair: dict[str, Any]
    diagnostics: list[Diagnostic]


class Run(TypedDict, total=False):
    word: Word
    outcome: Outcome
    state: str
    output: Word
    trace: list[dict[str, Any]]


class Runs(TypedDict):
    runs: list[Run]
    diagnostics: list[Diagnostic]


class Problem(TypedDict):
    id: str
    title: str
    score: float
    max_score: float
    verdict: Verdict
    needs_review: bool
    checks: list[dict[str, Any]]
    diagnostics: list[Diagnostic]


class Submission(TypedDict):
    id: str
    score: float
    max_score: float
    needs_review: bool
    problems: list[Problem]


class Grades(TypedDict):
    submissions: list[Submission]
    diagnostics: list[Diagnostic]
