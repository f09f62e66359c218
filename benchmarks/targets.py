"""Measures whole processes against the targets in docs/benchmarks.md.

python benchmarks/targets.py target/release/counterword [dfa] [convert] [suite] [class] [audit] [reach] [png]
"""

import json
import os
import random
import re
import shutil
import statistics
import sys
import tempfile
import time
from pathlib import Path

from automata.fa.dfa import DFA
from dfas import doubled, random_dfa
from timing import REPEATS, median_run, run

ROOT = Path(__file__).resolve().parent.parent


def dfa_targets(binary: str, folder: Path) -> None:
    for states in (10_000, 100_000, 500_000):
        rng = random.Random(states)
        small = random_dfa(states, rng)
        large = doubled(small, rng)
        (folder / "a.lisp").write_text(small.lisp("reference"))
        (folder / "b.lisp").write_text(large.lisp("doubled"))
        (folder / "task.lisp").write_text(small.lisp("reference") + large.lisp("doubled"))
        whole, memory = median_run(binary, "check", folder / "a.lisp", folder / "b.lisp")
        bench = [
            binary,
            "bench",
            folder / "task.lisp",
            "--strategies=auto",
            "--slips=0",
            "--needles=0",
            "-o",
            folder,
            "--json",
        ]
        decision = statistics.median(json.loads(run(*bench)[2])["rows"][0]["seconds"] for _ in range(REPEATS))
        print(
            f"{states:,} against {2 * states:,} states: decision {decision:.4f} s, process {whole:.3f} s, {memory:.0f} MB"
        )
        if states == 100_000:
            arguments, times = [small.arguments(), large.arguments()], []
            for _ in range(REPEATS):
                start = time.perf_counter()
                a, b = (DFA(**each) for each in arguments)
                built = time.perf_counter()
                if a != b:
                    sys.exit("automata-lib finds the pair different")
                times.append((time.perf_counter() - built, time.perf_counter() - start))
            equality, both = (statistics.median(column) for column in zip(*times, strict=True))
            print(
                f"  automata-lib: == {equality:.2f} s ({equality / decision:.0f} times), with construction {both:.2f} s ({both / whole:.1f} times)"
            )
    small = random_dfa(5, random.Random(0))
    large = doubled(small, random.Random(0))
    (folder / "a.lisp").write_text(small.lisp("a"))
    (folder / "b.lisp").write_text(large.lisp("b"))
    ours, _ = median_run(binary, "check", folder / "a.lisp", folder / "b.lisp")
    script = f"from automata.fa.dfa import DFA; print(DFA(**{small.arguments()}) == DFA(**{large.arguments()}))"
    theirs, _ = median_run(sys.executable, "-c", script)
    print(
        f"a classroom pair: {ours * 1000:.1f} ms, and with automata-lib {theirs * 1000:.0f} ms ({theirs / ours:.0f} times)"
    )


def convert_targets(binary: str, folder: Path) -> None:
    file = folder / "machine.lisp"
    for states in (10_000, 100_000, 1_000_000):
        rng = random.Random(states)
        file.write_text(doubled(random_dfa(states // 2, rng), rng).lisp("doubled"))
        print(f"minimize {states:,} states: {median_run(binary, 'minimize', file)[0]:.3f} s")
    for states in (10_000, 100_000):
        names = " ".join(f"q{q}" for q in range(states))
        rows = " ".join(f"(q{q} {q % 2} q{q + 1})" for q in range(states - 1))
        file.write_text(
            f"(gen-nfa :states ({names}) :alphabet (0 1) :start q0 :accept (q{states - 1}) :transition-fun ({rows}))"
        )
        seconds, _ = median_run(binary, "convert", file, "--to", "regex")
        print(f"a chain of {states:,} states to an expression: {seconds:.3f} s")


def suite_targets(binary: str, _: Path) -> None:
    runs = []
    for task in sorted((ROOT / "benchmarks/suite").glob("*.lisp")):
        for name in re.findall(r":name (\S+)", task.read_text())[1:]:
            runs.append(run(binary, "check", f"{task}:reference", f"{task}:{name}"))
    seconds = [r[0] for r in runs]
    print(
        f"{len(runs)} right answers with no flags: median {statistics.median(seconds):.2f} s, slowest {max(seconds):.2f} s, most memory {max(r[1] for r in runs):.0f} MB"
    )


def class_targets(binary: str, folder: Path) -> None:
    rng = random.Random(1)
    reference = random_dfa(5, rng)
    (folder / "answer.lisp").write_text(reference.lisp("reference"))
    for size in (1_000, 10_000):
        students = folder / f"class-{size}"
        students.mkdir()
        texts: set[str] = set()
        while len(texts) < size:
            # A fifth are right, and the others have one move redirected.
            answer = doubled(doubled(reference, rng), rng)
            if rng.random() < 0.8:
                state = rng.randrange(len(answer.moves))
                answer.moves[state] = (answer.moves[state][0], rng.randrange(len(answer.moves)))
            texts.add(answer.lisp("answer"))
        for number, text in enumerate(sorted(texts)):
            (students / f"s{number}.lisp").write_text(text)
        seconds, memory, _ = run(
            binary, "grade", folder / "answer.lisp", "--class", students, "-o", folder / f"grades-{size}"
        )
        print(f"{size:,} distinct DFAs: {seconds:.2f} s, {memory:.0f} MB")
    # A spare state makes each copy of a sample answer a machine of its own.
    assignment = ROOT / "assignments/first"
    for number in range(300):
        student = folder / "mixed" / f"s{number}"
        shutil.copytree(assignment / "answers" / rng.choice(["right", "wrong"]), student)
        for name in ("matched.txt", "flip.txt"):
            (student / name).write_text((student / name).read_text() + f"accept: spare{number}\n")
    one, two = (run(binary, "grade", assignment, "--class", folder / "mixed", "--jobs", jobs)[0] for jobs in (1, 2))
    print(
        f"300 students with a DFA, a PDA and a TM each: {one:.1f} s on one core, {two:.1f} s on two ({one / two:.2f} times)"
    )


def audit_targets(binary: str, folder: Path) -> None:
    seconds = []
    for task in sorted((ROOT / "benchmarks/suite").glob("*.lisp")):
        assignment = folder / "assignment.toml"
        assignment.write_text(f"[[problem]]\nid = 'p'\npoints = 1\nreference = '{task}:reference'\n")
        seconds.append(run(binary, "audit", assignment)[0])
    print(
        f"audit of {len(seconds)} references: median {statistics.median(seconds):.1f} s, slowest {max(seconds):.1f} s"
    )


def reach_targets(binary: str, folder: Path) -> None:
    """The length cleared for a right answer, where the problem states an expression or its inputs."""
    answers = ROOT / "assignments/functions/answers/right"
    equal = ROOT / "assignments/context-free/answers/right/equal.txt"
    sums = ROOT / "assignments/context-free/middle-sum.txt"
    mirror = ROOT / "assignments/context-free/mirror.txt"
    others = "(0|1|2|3|4|5|6|8|9)"
    sevens = folder / "sevens.lisp"
    sevens.write_text(f'(gen-regex :alphabet (0 1 2 3 4 5 6 7 8 9) :regex "({others}|7{others}*7)*")')
    total = 'function = "(repeat (count 1 w) \'(1))"'
    problems = [
        ("as many 0s as 1s", equal, "alphabet = '0 1'\npredicate = '(== (count 0 w) (count 1 w))'"),
        ("an even number of 7s", sevens, "alphabet = '0 1 2 3 4 5 6 7 8 9'\npredicate = '(evenp (count 7 w))'"),
        ("the same as a set", equal, "language = '{ w in {0,1}* | #0(w) = #1(w) }'"),
        ("a sum of exponents", sums, "language = '{ a^i b^j c^k | j = i + k }'"),
        ("a mirror image", mirror, "language = '{ w c w^R | w in {a,b}* }'"),
        ("unary addition", answers / "add.txt", f"inputs = '1*#1*'\n{total}"),
        (
            "binary increment",
            answers / "increment.txt",
            "inputs = '0|1(0|1)*'\noutput-satisfies = '(== (from-binary out) (+ 1 (from-binary w)))'",
        ),
    ]
    for name, answer, keys in problems:
        assignment = folder / "assignment.toml"
        assignment.write_text(f"[[problem]]\nid = 'p'\npoints = 1\n{keys}\n")
        seconds, _, output = run(binary, "grade", assignment, answer, "--json")
        comparison = json.loads(output)["submissions"][0]["problems"][0]["checks"][0]["comparison"]
        print(f"{name}: {comparison['verdict']} to length {comparison['checked_length']} in {seconds:.2f} s")


def png_targets(binary: str, folder: Path) -> None:
    for states in (10, 40, 100, 400):
        (folder / "a.lisp").write_text(random_dfa(states, random.Random(states)).lisp("reference"))
        seconds, memory = median_run(binary, "draw", folder / "a.lisp", "-o", folder / "a.png")
        print(f"a PNG of {states} states: {seconds:.3f} s, {memory:.0f} MB")


def main() -> None:
    targets = {
        "dfa": dfa_targets,
        "convert": convert_targets,
        "suite": suite_targets,
        "class": class_targets,
        "audit": audit_targets,
        "reach": reach_targets,
        "png": png_targets,
    }
    binary, *chosen = sys.argv[1:]
    for name in chosen or targets:
        with tempfile.TemporaryDirectory() as folder:
            targets[name](os.path.abspath(binary), Path(folder))


if __name__ == "__main__":
    main()
