// The answer that is being worked on: its two editors, and what the core reads in it.

import type { Answer } from "./answer";
import { Core } from "./core/client";
import type { Reading, Sheet } from "./core/protocol";
import { byId, make, press, showFailure } from "./dom";
import { Drawing } from "./draw/tools";
import { Trial } from "./trial";
import { Typing } from "./typing";

export class Desk {
  /** For all that is quick. A check has a worker of its own, so drawing goes on beside it. */
  readonly core: Core;
  readonly trial: Trial;
  readonly drawing: Drawing;
  readonly #typing: Typing;
  #isReading = false;
  #hasChanged = false;

  constructor(
    sheet: Sheet | null,
    public answer: Answer,
  ) {
    this.core = new Core(sheet);
    this.trial = new Trial(new Core(sheet), answer);
    this.drawing = new Drawing(answer);
    this.#typing = new Typing(answer);
  }

  take(answer: Answer): void {
    // Another tab may change it, and it may be the reference of a verdict.
    this.answer.onChange = () => this.trial.update();
    this.answer = answer;
    for (const part of [this.trial, this.drawing, this.#typing]) part.reset(answer);
    for (const id of ["picture", "notices"]) byId(id).replaceChildren();
    answer.onChange = () => this.#update();
    this.#update();
  }

  /** Runs what a button does, and shows its message or its failure. */
  async attempt(action: () => Promise<string>): Promise<void> {
    try {
      const message = await action();
      byId("message").replaceChildren(...(message ? [make("p", { className: "hint" }, message)] : []));
    } catch (failure) {
      showFailure(byId("message"), failure);
    }
  }

  #update(): void {
    const { answer } = this;
    const isDrawn = answer.draft.mode === "draw";
    document.body.dataset.mode = answer.draft.mode;
    press(byId("mode-draw"), isDrawn);
    press(byId("mode-type"), !isDrawn);
    byId<HTMLButtonElement>("undo").disabled = !answer.canUndo;
    byId<HTMLButtonElement>("redo").disabled = !answer.canRedo;
    byId("not-kept").hidden = answer.isKept;
    byId("message").replaceChildren();
    for (const part of [this.drawing, this.#typing, this.trial]) part.update();
    this.#read();
  }

  /** One request at a time, and then one for whatever has changed meanwhile. */
  async #read(): Promise<void> {
    this.#hasChanged = true;
    if (this.#isReading) return;
    this.#isReading = true;
    while (this.#hasChanged) {
      this.#hasChanged = false;
      const { answer } = this;
      const { meaning, place, work } = answer;
      const upright = byId("editor").clientWidth < 480;
      try {
        const reading = await this.core.ask("read", place, { work, upright, is_reference: answer.isReference });
        if (answer === this.answer && meaning === answer.meaning) this.#show(reading);
      } catch (failure) {
        showFailure(byId("notices"), failure);
      }
    }
    this.#isReading = false;
    document.body.dataset.ready = "";
  }

  #show({ picture, noun, model, notices, diagnostics }: Reading): void {
    const { draft, isEmpty } = this.answer;
    if (draft.mode === "draw") {
      this.drawing.canvas.show(picture ?? "");
    } else {
      this.#typing.underline(isEmpty ? [] : diagnostics);
      // While a line is half typed, the last diagram stays, faded.
      if (picture || noun || isEmpty) byId("picture").innerHTML = picture ?? "";
      byId("picture").classList.toggle("stale", !picture);
    }
    byId("as-drawing").hidden = !["dfa", "nfa", "pda", "tm"].includes(model ?? "");
    byId("reading").textContent = isEmpty ? this.answer.emptiness : noun && `This is ${noun}.`;
    const list = byId("notices");
    const html = isEmpty ? "" : notices;
    // A screen reader would read the list out again.
    if (list.dataset.html !== html || !list.firstChild) list.innerHTML = html;
    list.dataset.html = html;
    this.trial.light();
  }
}
