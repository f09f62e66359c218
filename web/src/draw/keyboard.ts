// Drawing by keyboard. The help in index.html lists these keys.

import { type Canvas, partOf } from "./canvas";
import type { Part } from "./edits";

const STEP = 12;
const DIRECTIONS: Record<string, [number, number]> = {
  arrowleft: [-1, 0],
  arrowright: [1, 0],
  arrowup: [0, -1],
  arrowdown: [0, 1],
};

/** Each of these says whether it had a use for the key. */
function onState(canvas: Canvas, state: number, key: string): boolean {
  const circle = canvas.diagram.states[state];
  const [right, down] = DIRECTIONS[key] ?? [];
  if (!circle) return false;
  const set = (changed: object, group?: string): void =>
    canvas.edit((diagram) => Object.assign(diagram.states[state] ?? {}, changed), group);
  if (right !== undefined && down !== undefined)
    set({ x: circle.x + STEP * right, y: circle.y + STEP * down }, `nudge ${state}`);
  else if (key === "a" || (key === "enter" && canvas.source !== undefined)) canvas.reachFor(state);
  else if (key === "f") set({ accept: !circle.accept });
  else if (key === "s") canvas.edit((diagram) => Object.assign(diagram, { start: state }));
  else return false;
  return true;
}

function onPart(canvas: Canvas, part: Part, key: string): boolean {
  if ("state" in part && onState(canvas, part.state, key)) return true;
  if (key === "enter" || key === " ") canvas.select(part, "edit");
  else if (key === "delete" || key === "backspace") canvas.remove(part);
  else return false;
  return true;
}

function onCanvas(canvas: Canvas, key: string): boolean {
  const [right, down] = DIRECTIONS[key] ?? [];
  if (right !== undefined && down !== undefined) canvas.camera.pan(3 * STEP * right, 3 * STEP * down);
  else if (key === "n") canvas.addState();
  else if (key === "escape") canvas.select(undefined);
  else return false;
  return true;
}

export function listenToKeys(canvas: Canvas): void {
  // Keys act on what has the focus, so the selection must not stay behind.
  canvas.svg.addEventListener("keyup", (event) => {
    if (event.key === "Tab" && canvas.selection) canvas.select(partOf(event.target));
  });
  canvas.svg.addEventListener("keydown", (event) => {
    if (event.ctrlKey || event.metaKey || event.altKey) return;
    const [key, part] = [event.key.toLowerCase(), partOf(event.target) ?? canvas.selection];
    if ((part && onPart(canvas, part, key)) || onCanvas(canvas, key)) event.preventDefault();
  });
}
