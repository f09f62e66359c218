"""Seeded DFAs as plain data, for the scripts beside this file."""

import random
from dataclasses import dataclass


@dataclass
class Dfa:
    """It starts in state 0, over the symbols 0 and 1."""

    moves: list[tuple[int, int]]
    accept: list[bool]

    def lisp(self, name: str) -> str:
        states = " ".join(f"q{q}" for q in range(len(self.moves)))
        accept = " ".join(f"q{q}" for q, final in enumerate(self.accept) if final)
        rows = "\n".join(f"((q{q} 0) . q{zero}) ((q{q} 1) . q{one})" for q, (zero, one) in enumerate(self.moves))
        return f"(gen-dfa :name {name} :states ({states}) :alphabet (0 1) :start q0 :accept ({accept})\n:transition-fun ({rows}))\n"

    def arguments(self) -> dict[str, object]:
        """For automata-lib's DFA."""
        return {
            "states": set(range(len(self.moves))),
            "input_symbols": {"0", "1"},
            "transitions": {q: {"0": zero, "1": one} for q, (zero, one) in enumerate(self.moves)},
            "initial_state": 0,
            "final_states": {q for q, final in enumerate(self.accept) if final},
        }


def random_dfa(states: int, rng: random.Random) -> Dfa:
    """The symbol 0 goes round all states, so that each is reachable."""
    moves = [((q + 1) % states, rng.randrange(states)) for q in range(states)]
    return Dfa(moves, [rng.random() < 0.5 for _ in range(states)])


def doubled(dfa: Dfa, rng: random.Random) -> Dfa:
    """The same language with two copies of each state, all reachable."""
    n = len(dfa.moves)
    moves = [((q + 1) % (2 * n), dfa.moves[q % n][1] + n * rng.randrange(2)) for q in range(2 * n)]
    return Dfa(moves, dfa.accept * 2)
