// A student's answer to one problem, with its history. The browser keeps it across reloads.

import type { Diagram, Kind, Model, Task, Work } from "./core/protocol";

/** A drawing and a text are kept side by side, and the one that is shown counts. */
export interface Draft {
  mode: "draw" | "type";
  diagram: Diagram;
  text: string;
}

const MOST_UNDOS = 200;
/** Changes of one group that follow each other within so many milliseconds are undone together. */
const PAUSE = 1000;
const KINDS: Partial<Record<Model, Kind>> = { dfa: "fa", nfa: "fa", pda: "pda", tm: "turing" };

function blank(task: Task | undefined): Draft {
  const kind = KINDS[task?.model ?? "dfa"];
  // A symbol of a JFLAP file is one character.
  const isDrawable = kind && (task?.alphabet ?? []).every((symbol) => symbol.length === 1);
  const diagram = { kind: kind ?? "fa", tapes: 1, states: [], start: null, transitions: [] };
  return { mode: isDrawable ? "draw" : "type", diagram, text: "" };
}

function parse(json: string | null): Draft | undefined {
  const draft = JSON.parse(json ?? "null");
  const lists = [draft?.diagram?.states, draft?.diagram?.transitions];
  return typeof draft?.text === "string" && lists.every(Array.isArray) ? draft : undefined;
}

export class Answer {
  draft: Draft;
  /** Whether the browser holds the draft. A private window or a full store may refuse it. */
  isKept = true;
  /** In the free editor, the machine that the other is compared with. */
  isReference = false;
  onChange: () => void = () => {};
  #past: Draft[] = [];
  #future: Draft[] = [];
  #last: { group?: string; time: number } = { time: 0 };

  /** `place` is that of `task` on the sheet. The free editor has neither. */
  constructor(
    readonly title: string,
    readonly key: string,
    readonly task?: Task,
    readonly place: number | null = null,
  ) {
    this.draft = this.#stored() ?? blank(task);
    // Otherwise an old tab would write over what was done in a new one.
    addEventListener("storage", (event) => {
      const draft = event.key === key && this.#stored();
      if (!draft) return;
      this.#past.push(this.draft);
      this.draft = draft;
      this.onChange();
    });
  }

  get work(): Work {
    return this.draft.mode === "draw" ? { diagram: this.draft.diagram } : { text: this.draft.text };
  }

  get isEmpty(): boolean {
    return this.draft.mode === "draw" ? this.draft.diagram.states.length === 0 : this.draft.text.trim() === "";
  }

  /** What is said of an answer that is `isEmpty`. */
  get emptiness(): string {
    const { mode, text, diagram } = this.draft;
    if (mode === "draw") return `Nothing is drawn yet.${text.trim() ? " Your text is under Type." : ""}`;
    return `Nothing is typed yet.${diagram.states.length > 0 ? " Your drawing is under Draw." : ""}`;
  }

  /** It changes with all that a verdict depends on, and not when a state is moved. */
  get meaning(): string {
    return JSON.stringify(this.work, (key, value) => (key === "x" || key === "y" ? undefined : value));
  }

  get canUndo(): boolean {
    return this.#past.length > 0;
  }

  get canRedo(): boolean {
    return this.#future.length > 0;
  }

  /** `edit` gets a copy to change. */
  change(edit: (draft: Draft) => void, group?: string): void {
    const draft = structuredClone(this.draft);
    edit(draft);
    if (JSON.stringify(draft) === JSON.stringify(this.draft)) return;
    const time = performance.now();
    const goesOn = group !== undefined && group === this.#last.group && time - this.#last.time < PAUSE;
    if (!goesOn) this.#past = [...this.#past.slice(1 - MOST_UNDOS), this.draft];
    this.#future = [];
    this.#set(draft);
    this.#last = { group, time };
  }

  replace(work: Work): void {
    this.change((draft) => Object.assign(draft, work, { mode: "diagram" in work ? "draw" : "type" }));
  }

  undo(): void {
    this.#travel(this.#past, this.#future);
  }

  redo(): void {
    this.#travel(this.#future, this.#past);
  }

  #travel(from: Draft[], to: Draft[]): void {
    const draft = from.pop();
    if (!draft) return;
    to.push(this.draft);
    this.#last = { time: 0 };
    this.#set(draft);
  }

  #stored(): Draft | undefined {
    try {
      return parse(localStorage.getItem(this.key));
    } catch {
      return undefined;
    }
  }

  #set(draft: Draft): void {
    this.draft = draft;
    try {
      localStorage.setItem(this.key, JSON.stringify(draft));
      this.isKept = true;
    } catch {
      this.isKept = false;
    }
    this.onChange();
  }
}
