// The drawing editor: a canvas, its inspector, and the buttons around them.

import type { Answer } from "../answer";
import type { Diagram, Kind } from "../core/protocol";
import { byId, onClick, press } from "../dom";
import { Canvas } from "./canvas";
import { recast } from "./edits";
import { Inspector } from "./inspector";
import { listenToKeys } from "./keyboard";
import { Pointer, type Tool } from "./pointer";

const HINTS: Record<Tool, string> = {
  state: "Click to add a state. Click a state to make it the start, or accepting.",
  arrow: "Drag from one state to another, or click one and then the other. For a loop, click a state twice.",
  move: "Drag a state, or the paper. Click a state or an arrow to change it.",
};

export class Drawing {
  readonly canvas: Canvas;
  readonly #inspector: Inspector;
  readonly #pointer: Pointer;
  readonly #kind = byId<HTMLSelectElement>("kind");

  #recast: { before: Diagram; after?: Diagram } | undefined;

  constructor(answer: Answer) {
    const canvas = new Canvas(answer);
    this.canvas = canvas;
    this.#inspector = new Inspector(canvas);
    this.#pointer = new Pointer(canvas);
    listenToKeys(canvas);
    for (const tool of Object.keys(HINTS) as Tool[]) onClick(`tool-${tool}`, () => this.#take(tool));
    onClick("add-state", () => canvas.addState());
    onClick("zoom-in", () => canvas.camera.zoom(1.25));
    onClick("zoom-out", () => canvas.camera.zoom(0.8));
    onClick("fit", () => canvas.fit());
    this.#kind.addEventListener("change", () => {
      const [kind, tapes] = this.#kind.value.split(" ");
      // The arrow keys pass through other kinds on their way, which must not cost any fields.
      if (this.#recast?.after !== canvas.diagram) this.#recast = { before: canvas.diagram };
      const before = structuredClone(this.#recast.before);
      canvas.edit((diagram) => recast(Object.assign(diagram, before), kind as Kind, Number(tapes)));
      this.#recast.after = canvas.diagram;
    });
  }

  reset(answer: Answer): void {
    this.canvas.reset(answer);
    this.#take(answer.draft.diagram.states.length > 0 ? "move" : "state");
  }

  /** After any change of the answer. */
  update(): void {
    const { kind, tapes } = this.canvas.diagram;
    this.#kind.value = `${kind} ${tapes}`;
    this.canvas.follow();
    this.#inspector.show();
  }

  #take(tool: Tool): void {
    this.#pointer.tool = tool;
    this.canvas.select(undefined);
    this.canvas.svg.dataset.tool = tool;
    byId("tool-hint").textContent = HINTS[tool];
    for (const other of Object.keys(HINTS)) press(byId(`tool-${other}`), other === tool);
  }
}
