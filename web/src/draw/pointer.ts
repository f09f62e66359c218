// Drawing by mouse, pen or finger.

import { type Canvas, partOf } from "./canvas";
import type { Part, Point } from "./edits";

export type Tool = "move" | "state" | "arrow";

/** A finger moves so many pixels in what is meant as a tap. */
const TREMOR = 6;

interface Gesture {
  pointer: number;
  /** On the screen. */
  origin: Point;
  /** In the diagram. */
  grip: Point;
  part: Part | undefined;
  /** Where the state under the pointer was. */
  centre: Point | undefined;
  isDrag: boolean;
}

export class Pointer {
  tool: Tool = "state";
  #gesture: Gesture | undefined;

  constructor(readonly canvas: Canvas) {
    const { svg } = canvas;
    svg.addEventListener("pointerdown", (event) => this.#down(event));
    svg.addEventListener("pointermove", (event) => this.#move(event));
    svg.addEventListener("pointerup", (event) => this.#up(event));
    svg.addEventListener("pointercancel", () => {
      this.#gesture = undefined;
    });
    // After a tap the browser sends this, which would take the focus from the new arrow's field.
    svg.addEventListener("mousedown", (event) => event.preventDefault());
    svg.addEventListener("dblclick", (event) => this.#toggleAccept(event));
  }

  #down(event: PointerEvent): void {
    if (!event.isPrimary || event.button !== 0) return;
    const { canvas } = this;
    const grip = canvas.camera.at(event);
    const state = canvas.stateAt(grip);
    const part = state === undefined ? partOf(event.target) : { state };
    const centre = canvas.diagram.states[state ?? -1];
    const origin = { x: event.clientX, y: event.clientY };
    this.#gesture = { pointer: event.pointerId, origin, grip, part, centre, isDrag: false };
    canvas.svg.setPointerCapture(event.pointerId);
    canvas.svg.focus({ preventScroll: true });
  }

  #move(event: PointerEvent): void {
    const [{ canvas }, gesture] = [this, this.#gesture];
    const at = canvas.camera.at(event);
    canvas.stretchTo(at);
    if (gesture?.pointer !== event.pointerId) return;
    const { origin, grip, part, centre } = gesture;
    gesture.isDrag ||= Math.hypot(event.clientX - origin.x, event.clientY - origin.y) > TREMOR;
    if (!gesture.isDrag) return;
    if (!part || !("state" in part) || !centre) {
      canvas.camera.pan(grip.x - at.x, grip.y - at.y);
    } else if (this.tool !== "arrow") {
      const place = { x: Math.round(centre.x + at.x - grip.x), y: Math.round(centre.y + at.y - grip.y) };
      canvas.edit((diagram) => Object.assign(diagram.states[part.state] ?? {}, place), `drag ${origin.x} ${origin.y}`);
    } else if (canvas.source !== part.state) {
      canvas.source = undefined;
      canvas.reachFor(part.state);
    }
  }

  #up(event: PointerEvent): void {
    const [{ canvas }, gesture] = [this, this.#gesture];
    if (gesture?.pointer !== event.pointerId) return;
    this.#gesture = undefined;
    if (!gesture.isDrag) {
      this.#tap(gesture);
    } else if (this.tool === "arrow" && gesture.centre) {
      const target = canvas.stateAt(canvas.camera.at(event));
      if (target === undefined) canvas.select(undefined);
      else canvas.reachFor(target);
    }
  }

  #tap({ part, grip }: Gesture): void {
    const { canvas } = this;
    const isConnecting = this.tool === "arrow" || canvas.source !== undefined;
    if (part && "state" in part && isConnecting) canvas.reachFor(part.state);
    else if (!part && this.tool === "state") canvas.addState(grip);
    else canvas.select(part, part && "from" in part ? "edit" : "show");
  }

  #toggleAccept(event: MouseEvent): void {
    const state = this.canvas.stateAt(this.canvas.camera.at(event));
    if (this.tool === "arrow") return;
    this.canvas.edit((diagram) => {
      const circle = diagram.states[state ?? -1];
      if (circle) circle.accept = !circle.accept;
    });
  }
}
