// The text editor, which underlines what the core finds wrong.

import { standardKeymap } from "@codemirror/commands";
import { type Diagnostic as Mark, setDiagnostics } from "@codemirror/lint";
import { Compartment, type Text } from "@codemirror/state";
import { EditorView, keymap, lineNumbers, placeholder } from "@codemirror/view";
import type { Answer } from "./answer";
import type { Diagnostic, Model } from "./core/protocol";
import { button, byId } from "./dom";

const MOVES = "start: p\naccept: q\np -a-> q\nq -b-> p";
const EXAMPLES: Record<Model, string> = {
  dfa: MOVES,
  nfa: MOVES,
  regex: "(a|b)*ab",
  cfg: "S -> aT | ε\nT -> bS",
  pda: "start: p\naccept: q\nδ(p, a, ε) = {(p, X)}\nδ(p, b, X) = {(q, ε)}",
  tm: "start: p\naccept: q\nδ(p, a) = (p, b, R)\nδ(p, □) = (q, □, L)",
  mealy: "start: p\np -a/0-> q\nq -a/1-> p",
  moore: "start: p\np/0 -a-> q/1\nq/1 -a-> p/0",
};
/** Those that a keyboard lacks. */
const SIGNS = ["ε", "δ", "∅", "□"];

/** The core counts columns in code points, and the editor in UTF-16. */
function marks(text: Text, { line, column, excerpt, severity, message, help }: Diagnostic): Mark[] {
  if (line === null || column === null || line > text.lines) return [];
  const { from, text: content } = text.line(line);
  const offset = (count: number): number => from + [...content].slice(0, count).join("").length;
  const length = excerpt?.[1].trim().length ?? 1;
  return [
    {
      from: offset(column - 1),
      to: offset(column - 1 + length),
      severity,
      message: help ? `${message}: ${help}` : message,
    },
  ];
}

export class Typing {
  readonly #example = new Compartment();
  readonly #view: EditorView;

  constructor(private answer: Answer) {
    const onUpdate = EditorView.updateListener.of(({ docChanged, state }) => {
      if (docChanged) this.answer.change((draft) => Object.assign(draft, { text: state.doc.toString() }), "typing");
    });
    // Undo is the answer's, which covers opening a file too.
    const extensions = [
      lineNumbers(),
      keymap.of(standardKeymap),
      EditorView.contentAttributes.of({ "aria-label": "Your machine, as text" }),
      this.#example.of([]),
      onUpdate,
    ];
    this.#view = new EditorView({ parent: byId("text"), extensions });
    byId("signs").append(...SIGNS.map((sign) => button(sign, () => this.#insert(sign))));
  }

  reset(answer: Answer): void {
    this.answer = answer;
    const example = placeholder(`For example:\n${EXAMPLES[answer.task?.model ?? "cfg"]}`);
    this.#view.dispatch({ effects: this.#example.reconfigure(example) });
  }

  /** After any change of the answer. Only the part that differs is replaced, and the cursor goes there. */
  update(): void {
    const [old, text] = [this.#view.state.doc.toString(), this.answer.draft.text];
    if (old === text) return;
    const most = Math.min(old.length, text.length);
    let [front, back] = [0, 0];
    while (front < most && old[front] === text[front]) front++;
    while (back < most - front && old.at(-1 - back) === text.at(-1 - back)) back++;
    const changes = { from: front, to: old.length - back, insert: text.slice(front, text.length - back) };
    this.#view.dispatch({ changes, selection: { anchor: text.length - back } });
  }

  underline(diagnostics: Diagnostic[]): void {
    const { state } = this.#view;
    const found = diagnostics.flatMap((diagnostic) => marks(state.doc, diagnostic));
    this.#view.dispatch(setDiagnostics(state, found));
  }

  #insert(sign: string): void {
    this.#view.dispatch(this.#view.state.replaceSelection(sign));
    this.#view.focus();
  }
}
