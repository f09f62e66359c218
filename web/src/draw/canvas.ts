// Shows a diagram, and what is selected in it. The core lays out the arrows and draws it all.

import type { Answer } from "../answer";
import type { Diagram } from "../core/protocol";
import { byId } from "../dom";
import { Camera } from "./camera";
import { addState, along, connect, freePlace, has, type Part, type Point, remove } from "./edits";

export function partOf(target: EventTarget | null): Part | undefined {
  const group = target instanceof Element ? target.closest<SVGElement>(".state, .edge") : null;
  if (group?.dataset.state) return { state: Number(group.dataset.state) };
  const [from, to] = group?.dataset.edge?.split("-").map(Number) ?? [];
  return from === undefined || to === undefined ? undefined : { from, to };
}

/** Why a part is selected: to be shown, to have its field typed over, or to have more put into that. */
export type Intent = "show" | "edit" | "extend";

export class Canvas {
  readonly svg = byId<SVGSVGElement>("canvas");
  readonly camera = new Camera(this.svg);
  selection: Part | undefined;
  /** The state that an arrow is being drawn from. */
  source: number | undefined;
  onSelect: (intent: Intent) => void = () => {};
  readonly #parts = byId<SVGGElement>("parts");
  #unlabelled: Diagram | undefined;
  #wantsFit = true;
  #wantsFocus: Part | undefined;

  constructor(public answer: Answer) {}

  get diagram(): Diagram {
    return this.answer.draft.diagram;
  }

  /** For another answer, or another machine in this one. */
  reset(answer: Answer): void {
    this.answer = answer;
    this.#wantsFit = true;
    this.#parts.replaceChildren();
    this.select(undefined);
  }

  edit(change: (diagram: Diagram) => void, group?: string): void {
    this.answer.change((draft) => change(draft.diagram), group);
  }

  select(part: Part | undefined, intent: Intent = "show"): void {
    [this.selection, this.source] = [part, undefined];
    this.follow();
    this.onSelect(intent);
  }

  /** Without a place, it finds one, and the keyboard goes there. */
  addState(place?: Point): void {
    const state = this.diagram.states.length;
    const at = place ?? freePlace(this.diagram, this.camera.corner, this.camera.size.x);
    this.#wantsFit ||= !place && !this.camera.shows(at);
    this.#wantsFocus = { state };
    this.edit((diagram) => addState(diagram, at));
    this.select({ state });
  }

  /** The first call starts an arrow, and the second ends it. */
  reachFor(state: number): void {
    const from = this.source;
    if (from === undefined) {
      this.select(undefined);
      this.source = state;
      this.follow();
      return;
    }
    const [arrow, before] = [{ from, to: state }, this.diagram];
    this.edit((diagram) => connect(diagram, arrow), `label ${from}-${state}`);
    const isNew = this.diagram !== before;
    this.#unlabelled = isNew ? this.diagram : undefined;
    this.select(arrow, isNew ? "edit" : "extend");
  }

  /** Takes back the arrow that has just been drawn, unless it has got a label since. */
  cancelArrow(): void {
    if (this.#unlabelled === this.diagram) this.edit((diagram) => diagram.transitions.pop());
  }

  remove(part: Part): void {
    this.select(undefined);
    this.svg.focus({ preventScroll: true });
    this.edit((diagram) => remove(diagram, part));
  }

  focus(part: Part): void {
    this.#element(part)?.focus({ preventScroll: true });
  }

  fit(): void {
    this.camera.fit(this.#parts);
  }

  /** It asks the diagram, which may be ahead of the picture. */
  stateAt({ x, y }: Point): number | undefined {
    const state = this.diagram.states.findLastIndex((circle, state) => {
      const radius = this.#element({ state })?.querySelector("circle")?.r.baseVal.value ?? 21;
      return Math.hypot(circle.x - x, circle.y - y) < radius + 6;
    });
    return state < 0 ? undefined : state;
  }

  /** `picture` is the core's SVG for the diagram. */
  show(picture: string): void {
    const focused = this.#wantsFocus ?? partOf(document.activeElement);
    this.#parts.innerHTML = this.diagram.states.length > 0 ? picture : "";
    for (const group of this.#parts.querySelectorAll<SVGElement>(".state, .edge")) this.#makeOperable(group);
    // The tab key reaches the states before the arrows.
    this.#parts.append(...this.#parts.querySelectorAll(".edge"));
    if (this.#wantsFit) this.fit();
    const isFieldInUse = byId("inspector").contains(document.activeElement);
    if (focused && !isFieldInUse) this.focus(focused);
    this.#wantsFit = false;
    if (focused && this.#element(focused)) this.#wantsFocus = undefined;
    this.follow();
  }

  /** What can be shown of a change before the core has drawn it. */
  follow(): void {
    if (this.selection && !has(this.diagram, this.selection)) this.selection = undefined;
    if (this.source !== undefined && !has(this.diagram, { state: this.source })) this.source = undefined;
    const chosen = this.source === undefined ? this.selection : { state: this.source };
    this.#parts.querySelector(".selected")?.classList.remove("selected");
    if (chosen) this.#element(chosen)?.classList.add("selected");
    this.diagram.states.forEach(({ x, y }, state) => {
      const group = this.#element({ state });
      const drawn = group?.querySelector("circle");
      if (drawn)
        group?.setAttribute("transform", `translate(${x - drawn.cx.baseVal.value} ${y - drawn.cy.baseVal.value})`);
    });
    if (this.source === undefined) this.stretchTo(undefined);
    this.svg.classList.toggle("connecting", this.source !== undefined);
  }

  /** The line that follows the pointer while an arrow is drawn. */
  stretchTo(end: Point | undefined): void {
    const start = this.diagram.states[this.source ?? -1];
    byId("band").setAttribute("d", start && end ? `M${start.x},${start.y}L${end.x},${end.y}` : "");
  }

  #element(part: Part): SVGElement | null {
    const selector = "state" in part ? `[data-state="${part.state}"]` : `[data-edge="${part.from}-${part.to}"]`;
    return this.#parts.querySelector(selector);
  }

  #makeOperable(group: SVGElement): void {
    const part = partOf(group);
    if (!part) return;
    group.setAttribute("tabindex", "0");
    group.setAttribute("role", "button");
    group.setAttribute("aria-label", this.#describe(part, group));
    // A thin line is hard to hit.
    const target = group.querySelector("path")?.cloneNode();
    if (target instanceof Element) {
      target.setAttribute("class", "target");
      group.append(target);
    }
  }

  #describe(part: Part, group: SVGElement): string {
    const { states, start } = this.diagram;
    if ("state" in part) {
      const kinds = [part.state === start && "start", states[part.state]?.accept && "accepting"];
      return [`State ${states[part.state]?.name}`, ...kinds].filter(Boolean).join(", ");
    }
    const labels = [...group.querySelectorAll("text")].map((line) => line.textContent);
    const ends = `from ${states[part.from]?.name} to ${states[part.to]?.name}`;
    return along(this.diagram, part).length > 0 ? `Arrow ${ends} on ${labels.join("; ")}` : "";
  }
}
