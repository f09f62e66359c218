"""Tries each limit of docs/guarantees.md under a memory cap, and each reader on an input and on ten times as much.

python benchmarks/sizes.py target/release/counterword [limits] [growth] [largest]
"""

import json
import os
import sys
import tempfile
from collections.abc import Callable
from pathlib import Path

from timing import run

CAP_MB = 1024


def each(template: str, count: int) -> str:
    """The template for each number, as `{0}`, with the next as `{1}`."""
    return "".join(template.format(q, q + 1) for q in range(count))


def lisp_nfa(states: int, rows: int, symbols: int = 1) -> str:
    head = f":states ({each('q{0} ', states)}) :alphabet ({each('{0} ', symbols)}) :start q0 :accept (q0)"
    return f"(gen-nfa {head} :transition-fun ({each('(q{0} 0 q{1})', rows)}))"


def jflap(kind: str, body: str) -> str:
    return f"<structure><type>{kind}</type><automaton>{body}</automaton></structure>"


def jflap_chain(moves: int) -> str:
    arrows = each("<state id='{1}'/><transition><from>{0}</from><to>{1}</to><read>a</read></transition>\n", moves)
    return jflap("fa", f"<state id='0'><initial/><final/></state>{arrows}")


def chain(template: str, moves: int) -> str:
    return f"start: q0\naccept: q{moves}\n" + each(template + "\n", moves)


def tikz(moves: int) -> str:
    parts = each("\\node[state] (q{1}) {{$q_{{{1}}}$}};\n\\path[->] (q{0}) edge node {{a}} (q{1});\n", moves)
    return f"\\begin{{tikzpicture}}\n\\node[state,initial,accepting] (q0) {{$q_0$}};\n{parts}\\end{{tikzpicture}}"


def dot(moves: int) -> str:
    edges = each("q{0} -> q{1} [label=a];\n", moves)
    return "digraph { start [shape=point]; start -> q0; q1 [shape=doublecircle];\n" + edges + "}"


def yaml(moves: int) -> str:
    return "blank: ' '\nstart state: q0\ntable:\n" + each("  q{0}:\n    a: {{R: q{1}}}\n", moves) + f"  q{moves}:\n"


FROM_THE_END = "(0|1)*1(0|1)^40"
VALIDATE = ["validate"]

LIMITS: dict[str, tuple[Callable[[], str], list[str]]] = {
    "a file": (lambda: " " * (129 << 20), VALIDATE),
    "atoms of Lisp": (lambda: "(gen-dfa " + "a " * 21_000_000 + ")", VALIDATE),
    "nesting of Lisp": (lambda: "(" * 10_000_000, VALIDATE),
    "machines in Lisp": (lambda: '(gen-regex :alphabet (0) :regex "0")\n' * 100_000, VALIDATE),
    "bytes of text": (lambda: ("S -> " + "a" * 100 + "\n") * 200_000, VALIDATE),
    "lines of text": (lambda: "S -> a\n" * 500_000, VALIDATE),
    "a line of text": (lambda: "start: q\nq -" + "a," * 7_000_000 + "a-> q", VALIDATE),
    "machines in text": (lambda: each("Problem {1}\nS -> aSb | ab\n\n", 100_000), VALIDATE),
    "nesting of DOT": (lambda: "digraph { a -> b " + "{" * 1_000_000, VALIDATE),
    "nesting of YAML": (lambda: "start state: q\ntable:\n  q: " + "[" * 200 + "]" * 200, VALIDATE),
    "XML nodes": (lambda: jflap("fa", "<a/>" * 20_000_000), VALIDATE),
    "nesting of blocks": (
        lambda: jflap(
            "turing", "<a><block id='0'><tag>a</tag><initial/></block></a><block id='0'><tag>a</tag><initial/></block>"
        ),
        VALIDATE,
    ),
    "states": (lambda: lisp_nfa(2_100_000, 0), VALIDATE),
    "a DFA's table": (lambda: lisp_nfa(1_000_000, 0, 4_000).replace("nfa", "dfa"), VALIDATE),
    "symbols": (lambda: lisp_nfa(1, 0, 1_000_000), VALIDATE),
    "moves": (lambda: lisp_nfa(2, 1).replace("(q0 0 q1)", "(q0 0 q1)" * 2_100_000), VALIDATE),
    "moves in text": (lambda: chain("q{0} -a,b-> q{1}", 390_000), VALIDATE),
    "moves on a few arrows": (lambda: chain("q{0} -" + "a," * 1_000_000 + "a-> q{1}", 8), VALIDATE),
    "moves in a few equations": (lambda: chain("δ(q{0}, a) = {{" + "p," * 1_000_000 + "p}}", 8), VALIDATE),
    "rules": (lambda: ("S -> " + "aSb | " * 300_000 + "a\n") * 8, VALIDATE),
    "an expression": (lambda: "(a|b)" * 400_000, VALIDATE),
    "powers in an expression": (lambda: "((a^1000)^1000)^1000", VALIDATE),
    "determinization": (lambda: FROM_THE_END, ["minimize"]),
    "inputs": (lambda: "(0|1)*", ["check", "--inputs", "(0|1)*1" + "(0|1)" * 40, "(0|1)*"]),
    "a picture": (lambda: lisp_nfa(100_000, 99_999), ["draw"]),
}

READERS: dict[str, Callable[[int], str]] = {
    "Lisp": lambda moves: lisp_nfa(moves + 1, moves),
    "JFLAP": jflap_chain,
    "moves of an automaton": lambda moves: chain("δ(q{0}, a) = q{1}", moves),
    "moves of a PDA": lambda moves: chain("δ(q{0}, a, ε) = (q{1}, X)", moves),
    "moves of a TM": lambda moves: chain("δ(q{0}, a) = (q{1}, b, R)", moves),
    "a table": lambda moves: "a b\n-> " + each("q{0} q{1} q0\n", moves) + f"* q{moves} q0 q0\n",
    "a grammar": lambda rules: each("<v{0}> ::= a <v{1}> b | c\n", rules) + f"<v{rules}> ::= c\n",
    "an expression": lambda parts: "(a|b)*c" * parts,
    "TikZ": tikz,
    "DOT": dot,
    "YAML": yaml,
}


def capped(binary: str, arguments: list[str], file: Path) -> tuple[float, float, list[str]]:
    """Seconds, megabytes, and the codes of the errors."""
    command = ["prlimit", f"--data={CAP_MB << 20}", binary, *arguments, file, "--json"]
    seconds, memory, output = run(*command, worst_status=255)
    if not output:
        return seconds, memory, ["crashed"]
    return seconds, memory, [it["code"] for it in json.loads(output)["diagnostics"] if it["severity"] == "error"]


def limits(binary: str, file: Path) -> bool:
    all_refused = True
    for name, (text, arguments) in LIMITS.items():
        file.write_text(text())
        seconds, memory, codes = capped(binary, arguments, file)
        all_refused &= "limit" in codes
        print(f"{name}: {'refused' if 'limit' in codes else codes[:3]} in {seconds:.2f} s, {memory:.0f} MB")
    return all_refused


def growth(binary: str, file: Path) -> bool:
    all_read = True
    for name, text in READERS.items():
        measured = []
        for size in (10_000, 100_000):
            file.write_text(text(size))
            measured.append(min(capped(binary, VALIDATE, file) for _ in range(3)))
        (short, small, _), (long, large, codes) = measured
        all_read &= not codes
        print(
            f"{name}: {long:.2f} s ({long / short:.1f} times), {large:.0f} MB ({large / small:.1f} times)", *codes[:3]
        )
    return all_read


def largest(binary: str, file: Path) -> bool:
    """Near its limits, a reader may read or refuse."""
    none_crashed = True
    for name, text in READERS.items():
        for size in (195_000, 390_000):
            file.write_text(text(size))
            seconds, memory, codes = capped(binary, VALIDATE, file)
            none_crashed &= "crashed" not in codes
            print(f"{name}, of size {size:,}: {seconds:.2f} s, {memory:.0f} MB", *codes[:1])
    return none_crashed


def main() -> None:
    binary, *chosen = sys.argv[1:]
    parts = {"limits": limits, "growth": growth, "largest": largest}
    with tempfile.TemporaryDirectory() as folder:
        results = [parts[name](os.path.abspath(binary), Path(folder, "machine")) for name in chosen or parts]
    sys.exit(not all(results))


if __name__ == "__main__":
    main()
