// The changes that can be made to a diagram.

import type { Diagram, Kind, Transition } from "../core/protocol";

export interface Point {
  x: number;
  y: number;
}

/** All the transitions from one state to another are drawn as one. */
export interface Arrow {
  from: number;
  to: number;
}

export type Part = { state: number } | Arrow;

/** Gives the number of the new state. The first is the start. */
export function addState(diagram: Diagram, { x, y }: Point): number {
  const names = new Set(diagram.states.map((state) => state.name));
  let number = 0;
  while (names.has(`q${number}`)) number++;
  diagram.states.push({ name: `q${number}`, x: Math.round(x), y: Math.round(y), accept: false });
  if (diagram.states.length === 1) diagram.start = 0;
  return diagram.states.length - 1;
}

/** The first place on a grid from `corner`, so many pixels wide, that is clear of every state. */
export function freePlace(diagram: Diagram, corner: Point, width: number): Point {
  const STEP = 120;
  const columns = Math.max(2, Math.floor(width / STEP));
  for (let index = 0; ; index++) {
    const place = {
      x: corner.x + 80 + STEP * (index % columns),
      y: corner.y + 100 + STEP * Math.floor(index / columns),
    };
    if (diagram.states.every((state) => Math.hypot(state.x - place.x, state.y - place.y) > 0.7 * STEP)) return place;
  }
}

export function along(diagram: Diagram, { from, to }: Arrow): Transition[] {
  return diagram.transitions.filter((transition) => transition.from === from && transition.to === to);
}

export function has(diagram: Diagram, part: Part): boolean {
  return "state" in part ? part.state < diagram.states.length : along(diagram, part).length > 0;
}

export function emptyFields({ kind, tapes }: Diagram): string[] {
  if (kind === "turing") return Array.from({ length: tapes }, () => ["", "", "R"]).flat();
  return kind === "pda" ? ["", "", ""] : [""];
}

/** `rows` has the fields of each transition that the arrow is to stand for. */
export function label(diagram: Diagram, arrow: Arrow, rows: string[][]): void {
  const old = along(diagram, arrow);
  const others = diagram.transitions.filter((transition) => !old.includes(transition));
  diagram.transitions = [...others, ...rows.map((fields) => ({ from: arrow.from, to: arrow.to, fields }))];
}

/** A finite automaton lists its symbols on the arrow that is there. Others get a further move. */
export function connect(diagram: Diagram, { from, to }: Arrow): void {
  if (diagram.kind === "fa" && has(diagram, { from, to })) return;
  diagram.transitions.push({ from, to, fields: emptyFields(diagram) });
}

export function remove(diagram: Diagram, part: Part): void {
  if (!("state" in part)) {
    label(diagram, part, []);
    return;
  }
  const gone = part.state;
  const renumbered = (state: number): number => (state > gone ? state - 1 : state);
  diagram.states.splice(gone, 1);
  diagram.start = diagram.start === null || diagram.start === gone ? null : renumbered(diagram.start);
  diagram.transitions = diagram.transitions
    .filter(({ from, to }) => from !== gone && to !== gone)
    .map(({ from, to, fields }) => ({ from: renumbered(from), to: renumbered(to), fields }));
}

/** Each transition keeps what it reads, and all that it does on the tapes that remain. */
export function recast(diagram: Diagram, kind: Kind, tapes: number): void {
  const kept = kind === diagram.kind ? Infinity : 1;
  Object.assign(diagram, { kind, tapes });
  for (const transition of diagram.transitions) {
    const old = transition.fields.slice(0, kept);
    transition.fields = emptyFields(diagram).map((empty, index) => old[index] ?? empty);
  }
}
