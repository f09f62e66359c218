"""Holds counterword's verdicts on random DFAs, NFAs and regular expressions against automata-lib.

python benchmarks/differential.py target/release/counterword [PAIRS] [SEED]
"""

import json
import random
import subprocess
import sys
import tempfile
from pathlib import Path

from automata.fa.dfa import DFA
from automata.fa.nfa import NFA
from dfas import doubled, random_dfa

ANSWERS = 20
Machine = tuple[str, DFA]


def expression(rng: random.Random, depth: int) -> str:
    if depth == 0 or rng.random() < 0.15:
        return rng.choice("01")
    first, second = expression(rng, depth - 1), expression(rng, depth - 1)
    return rng.choice(
        [f"({first}|{second})", first + second, first + second, f"({first})*", f"({first})+", f"({first})?"]
    )


def from_expression(text: str) -> Machine:
    return f'(gen-regex :name NAME :alphabet (0 1) :regex "{text}")', DFA.from_nfa(
        NFA.from_regex(text, input_symbols={"0", "1"})
    )


def from_moves(moves: list[tuple[int, str, int]], accept: set[int]) -> Machine:
    rows = " ".join(f"((q{p} {read or ':e'}) . (q{q}))" for p, read, q in moves)
    text = f"(gen-nfa :name NAME :states (q0 q1 q2 q3 q4) :alphabet (0 1) :start q0 :accept ({' '.join(f'q{q}' for q in accept)}) :transition-fun ({rows}))"
    table = {p: {read: {m[2] for m in moves if m[:2] == (p, read)} for read in ("", "0", "1")} for p in range(5)}
    return text, DFA.from_nfa(
        NFA(states=set(table), input_symbols={"0", "1"}, transitions=table, initial_state=0, final_states=accept)
    )


def family(rng: random.Random) -> list[Machine]:
    """A reference, and then answers near enough to it that many are right."""
    kind = rng.randrange(3)
    if kind == 0:
        text = expression(rng, 4)
        return [from_expression(text)] + [from_expression(f"{text}|{expression(rng, 2)}") for _ in range(ANSWERS)]
    if kind == 1:
        moves = [
            (rng.randrange(5), rng.choice(["", "0", "0", "1", "1"]), rng.randrange(5)) for _ in range(12 + ANSWERS)
        ]
        accept = {q for q in range(5) if rng.random() < 0.3}
        return [from_moves(moves[:12] + extra, accept) for extra in [[], *([move] for move in moves[12:])]]
    dfas = [random_dfa(rng.randrange(1, 7), rng)]
    dfas += [doubled(dfas[0], rng) for _ in range(ANSWERS)]
    for dfa in dfas[1::2]:
        state = rng.randrange(len(dfa.moves))
        dfa.moves[state] = (rng.randrange(len(dfa.moves)), dfa.moves[state][1])
    return [(dfa.lisp("NAME"), DFA(**dfa.arguments())) for dfa in dfas]


def main() -> None:
    binary, pairs, seed = [*sys.argv[1:], *["20000", "0"][len(sys.argv) - 2 :]]
    rng = random.Random(seed)
    families = [family(rng) for _ in range(int(pairs) // ANSWERS)]
    with tempfile.TemporaryDirectory() as folder:
        for task, machines in enumerate(families):
            text = "\n".join(machine[0].replace("NAME", f"m{number}") for number, machine in enumerate(machines))
            (Path(folder) / f"{task}.lisp").write_text(text)
        command = [binary, "bench", folder, "--strategies=auto", "--slips=0", "--needles=0", "-o", folder, "--json"]
        rows = json.loads(subprocess.run(command, capture_output=True, check=True).stdout)["rows"]
    failures = 0
    for row in rows:
        machines = families[int(row["task"])]
        reference, answer = machines[0], machines[int(row["submission"][1:])]
        difference = reference[1].to_complete().symmetric_difference(answer[1].to_complete())
        expected = ("equivalent", None) if difference.isempty() else ("different", difference.minimum_word_length())
        is_witness = row["witness"] is None or difference.accepts_input(row["witness"].strip("ε"))
        if (row["verdict"], row["witness_length"]) != expected or not is_witness:
            failures += 1
            print(f"{row['verdict']} {row['witness']}, expected {expected}:\n{reference[0]}\n{answer[0]}")
    print(f"{sum(row['verdict'] == 'equivalent' for row in rows)} of the pairs are equivalent")
    print(f"{len(rows) - failures} passed, {failures} failed")
    sys.exit(bool(failures) or len(rows) != len(families) * ANSWERS)


if __name__ == "__main__":
    main()
