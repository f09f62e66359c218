// The fields of the state or arrow that is selected.

import type { Diagram } from "../core/protocol";
import { button, byId, make } from "../dom";
import type { Canvas, Intent } from "./canvas";
import { type Arrow, along, emptyFields, label, type Part } from "./edits";

const EMPTY_SIGNS = { fa: ["ε", "λ"], pda: ["ε", "λ"], turing: ["□"] };
const HINTS = {
  fa: "Put commas between symbols. Nothing, or ε, is a move that reads nothing.",
  pda: "An empty field is ε. The stack starts as Z, and the first symbol that you push ends up on top.",
  turing: "An empty field is the blank, □.",
};

const SLIP = "JFLAP takes this label literally. Press Done, and it means what it seems to.";

function field(name: string, control: HTMLElement): HTMLElement {
  return make("label", {}, `${name} `, control);
}

function textField(value: string, placeholder: string, onInput: (text: string) => void): HTMLInputElement {
  const input = make("input", { type: "text", value, placeholder, spellcheck: false, autocomplete: "off" });
  input.setAttribute("autocapitalize", "off");
  input.addEventListener("input", () => onInput(input.value));
  return input;
}

function choice(texts: string[], chosen: number, onChange: (index: number) => void = () => {}): HTMLSelectElement {
  const select = make("select", {}, ...texts.map((text) => make("option", {}, text)));
  select.selectedIndex = chosen;
  select.addEventListener("change", () => onChange(select.selectedIndex));
  return select;
}

function tick(name: string, checked: boolean, onChange: (checked: boolean) => void): HTMLElement {
  const input = make("input", { type: "checkbox", checked });
  input.addEventListener("change", () => onChange(input.checked));
  return make("label", {}, input, ` ${name}`);
}

export class Inspector {
  readonly #panel = byId("inspector");
  /** While one of its own fields changes the diagram, the fields stay as they are. */
  #isEditing = false;

  constructor(readonly canvas: Canvas) {
    canvas.onSelect = (intent) => this.show(intent);
    this.#panel.addEventListener("keydown", (event) => {
      if (event.key === "Escape") this.#cancel();
      else if (event.key === "Enter" && !(event.target instanceof HTMLButtonElement)) this.#confirm();
      else return;
      event.preventDefault();
    });
  }

  show(intent: Intent = "show"): void {
    const part = this.canvas.selection;
    if (this.#isEditing) return;
    const hadFocus = this.#panel.contains(document.activeElement);
    this.#panel.hidden = !part;
    this.#panel.replaceChildren(...(!part ? [] : "state" in part ? this.#state(part.state) : this.#arrow(part)));
    if (intent === "show" && !hadFocus) return;
    const input = [...this.#panel.querySelectorAll(".fields")].at(-1)?.querySelector("input");
    if (!input) {
      this.canvas.svg.focus({ preventScroll: true });
      return;
    }
    input.focus();
    if (intent === "extend") input.value = `${input.value || "ε"}${this.#separator()}`;
    else input.select();
  }

  #confirm(): void {
    const inputs = [...this.#panel.querySelectorAll("input[type=text]")] as HTMLInputElement[];
    if (!inputs.every((input) => input.reportValidity())) return;
    // A label from a file, such as `0,1`, now means what it would if it were typed here.
    for (const input of inputs.filter(({ value }) => value !== " ")) input.dispatchEvent(new Event("input"));
    this.#close(this.canvas.selection);
  }

  #cancel(): void {
    const part = this.canvas.selection;
    this.canvas.cancelArrow();
    this.#close(part);
  }

  /** The keyboard goes back to the state that it was at. */
  #close(part: Part | undefined): void {
    this.canvas.select(undefined);
    if (part) this.canvas.focus("state" in part ? part : { state: part.to });
  }

  #separator(): string {
    return this.canvas.answer.task?.alphabet.includes(",") ? " " : ", ";
  }

  #edit(change: (diagram: Diagram) => void, group?: string): void {
    this.#isEditing = true;
    this.canvas.edit(change, group);
    this.#isEditing = false;
  }

  #buttons(...others: HTMLElement[]): HTMLElement {
    const { canvas } = this;
    const remove = button("Delete", () => canvas.selection && canvas.remove(canvas.selection));
    const done = button("Done", () => this.#confirm());
    return make("div", { className: "row" }, ...others, remove, done);
  }

  #state(state: number): HTMLElement[] {
    const { canvas } = this;
    const { states, start } = canvas.diagram;
    const set = (changed: object, group?: string): void =>
      this.#edit((diagram) => Object.assign(diagram.states[state] ?? {}, changed), group);
    const name = textField(states[state]?.name ?? "", "", (text) => {
      const isTaken = states.some((other, index) => index !== state && other.name === text.trim());
      name.setCustomValidity(isTaken || !text.trim() ? "A state needs a name of its own." : "");
      set({ name: name.validity.valid ? text.trim() : states[state]?.name }, `name ${state}`);
    });
    name.maxLength = 100;
    const fields = [
      field("Name", name),
      tick("Start", start === state, (on) =>
        this.#edit((diagram) => Object.assign(diagram, { start: on ? state : null })),
      ),
      tick("Accepting", states[state]?.accept ?? false, (accept) => set({ accept })),
    ];
    const names = states.map((other) => other.name);
    const target = choice(names, state);
    const connect = button("Add", () => {
      canvas.source = state;
      canvas.reachFor(target.selectedIndex);
    });
    return [make("div", { className: "row fields" }, ...fields), this.#buttons(field("Arrow to", target), connect)];
  }

  #arrow(arrow: Arrow): HTMLElement[] {
    const { diagram } = this.canvas;
    const [from, to] = [arrow.from, arrow.to].map((state) => diagram.states[state]?.name);
    const title = make("b", {}, `${from} → ${to}`);
    const rows = along(diagram, arrow).map((transition) => [...transition.fields]);
    const hasSlip =
      diagram.kind === "fa" && this.#separator() !== " " && rows.some(([read]) => /.,|[ελ]/.test(read ?? ""));
    const hint = make("p", { className: "hint" }, hasSlip ? SLIP : HINTS[diagram.kind]);
    const store = (changed: string[][]): void => {
      this.#edit((copy) => label(copy, arrow, structuredClone(changed)), `label ${arrow.from}-${arrow.to}`);
    };
    if (diagram.kind === "fa") {
      return [make("div", { className: "row fields" }, title, this.#symbols(rows, store), this.#buttons()), hint];
    }
    const rebuild = (changed: string[][]): void => {
      store(changed);
      this.show("edit");
    };
    const row = (fields: string[]): HTMLElement => {
      const remove = button("✕", () => rebuild(rows.filter((other) => other !== fields)));
      remove.ariaLabel = "Delete this move";
      return make("div", { className: "row fields" }, ...this.#move(fields, () => store(rows)), remove);
    };
    const another = button("Another move", () => rebuild([...rows, emptyFields(diagram)]));
    return [title, ...rows.map(row), this.#buttons(another), hint];
  }

  /** JFLAP would take a typed `ε` for a symbol, and so it is one only if the problem has it. */
  #meant(typed: string): string {
    const text = typed.trim();
    const isEmpty = EMPTY_SIGNS[this.canvas.diagram.kind].includes(text);
    return isEmpty && (text === "□" || !this.canvas.answer.task?.alphabet.includes(text)) ? "" : text;
  }

  /** The one field of a finite automaton's arrow, which makes a transition of each symbol. */
  #symbols(rows: string[][], store: (rows: string[][]) => void): HTMLElement {
    const readsCommas = this.#separator() === " ";
    const shown = rows.map(([symbol]) => symbol || "ε").join(this.#separator());
    const input = textField(shown === "ε" ? "" : shown, "ε", (text) => {
      const pieces = text.split(readsCommas ? /\s+/ : /[\s,]+/).filter(Boolean);
      // `[` would start a range in JFLAP.
      const symbols = (pieces.length > 0 ? pieces : [text]).map((piece) => this.#meant(piece).replace(/^\[$/, "[[-[]"));
      store([...new Set(symbols)].map((symbol) => [symbol]));
    });
    return field("Reads", input);
  }

  /** The fields of one move of a PDA or TM, which change `fields` in place. */
  #move(fields: string[], onChange: () => void): HTMLElement[] {
    const { kind, tapes } = this.canvas.diagram;
    const names = kind === "pda" ? ["Read", "Pop", "Push"] : ["Read", "Write", "Move"];
    const directions = ["L", "R", "S"];
    return fields.map((value, index) => {
      const name = `${names[index % 3]}${tapes > 1 ? ` ${Math.floor(index / 3) + 1}` : ""}`;
      const set = (text: string): void => {
        fields[index] = this.#meant(text);
        onChange();
      };
      if (names[index % 3] === "Move")
        return field(
          name,
          choice(directions, directions.indexOf(value), (it) => set(directions[it] ?? "R")),
        );
      return field(name, Object.assign(textField(value, kind === "pda" ? "ε" : "□", set), { className: "short" }));
    });
  }
}
