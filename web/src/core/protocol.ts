// What the script asks of the core, and what it gets. src/workbench/session.rs is the other side.

export type Kind = "fa" | "pda" | "turing";
export type Model = "dfa" | "nfa" | "regex" | "pda" | "cfg" | "tm" | "mealy" | "moore";

export interface Circle {
  name: string;
  x: number;
  y: number;
  accept: boolean;
}

export interface Transition {
  from: number;
  to: number;
  /** Read; read, pop and push; or for each tape read, write and move. Empty is ε, or the blank. */
  fields: string[];
}

export interface Diagram {
  kind: Kind;
  tapes: number;
  states: Circle[];
  start: number | null;
  transitions: Transition[];
}

export type Work = { text: string } | { diagram: Diagram };

export interface Task {
  id: string;
  title: string;
  can_be_checked: boolean;
  description: string;
  demands: string[];
  model: Model | null;
  alphabet: string[];
}

export interface Sheet {
  title: string;
  key: string;
  max_file_bytes: number;
  tasks: Task[];
}

export interface Diagnostic {
  severity: "error" | "warning";
  message: string;
  help?: string;
  line: number | null;
  column: number | null;
  /** The line, and the carets under it. */
  excerpt?: [string, string];
}

/** All HTML and SVG is the core's, which has escaped the user's text. */
export interface Reading {
  picture?: string | null;
  model?: Model | null;
  noun: string | null;
  diagnostics: Diagnostic[];
  notices: string;
}

/** `result` is as the command's JSON has it. */
export interface Outcome {
  result: object;
  html: string;
}

/** Each with its arguments and its reply. */
export interface Actions {
  load: [{ sheet: Sheet }, null];
  read: [{ work: Work; upright: boolean; is_reference: boolean }, Reading];
  run: [{ work: Work; word: string }, string];
  grade: [{ work: Work }, Outcome];
  compare: [{ reference: Work; work: Work }, Outcome];
  open: [{ name: string; base64: string }, Work];
  "as-text": [{ work: Work }, Work];
  "as-drawing": [{ work: Work }, Work];
  save: [{ work: Work; jflap: boolean }, { name: string; contents: string }];
}

/** From the worker. After a crash it must be replaced. */
export type Reply = { value: unknown } | { refusal: string } | { crash: string };
