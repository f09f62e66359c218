// Steps through the runs that a page holds. The reports and the workbench share it.

/**
 * @typedef {object} Step
 * @property {number} number A gap in the numbers shows that steps were left out.
 * @property {string} state
 * @property {number[]} marks The states to light up.
 * @property {[number, number] | null} arrow
 * @property {string} by
 * @property {number} read
 * @property {string[]} [stack]
 * @property {{cells: string[], head: number}[]} [tapes]
 */

/** @typedef {{word: string[], ending: string, steps: Step[]}} Run */

/**
 * Text goes in as text, so a state named like a tag stays a name.
 * @param {string} tag
 * @param {string} className
 */
function element(tag, className, text = "") {
  return Object.assign(document.createElement(tag), { className, textContent: text });
}

/**
 * A labelled row of cells. Those before `done` are struck out, and the one at `now` is framed.
 * @param {string} label
 * @param {string[]} symbols
 * @param {number} now
 */
function cells(label, symbols, now, done = 0) {
  const row = element("div", "cells");
  /** @param {number} index */
  const kind = (index) => (index === now ? "cell now" : index < done ? "cell done" : "cell");
  row.append(element("span", "label", label), ...symbols.map((symbol, index) => element("span", kind(index), symbol)));
  if (symbols.length === 0) row.append("empty");
  return row;
}

/**
 * The tapes, or the input and the stack.
 * @param {Run} run
 * @param {Step} step
 */
function memory(run, { tapes, stack, read }) {
  if (tapes)
    return tapes.map((tape, index) => cells(tapes.length > 1 ? `Tape ${index + 1}` : "Tape", tape.cells, tape.head));
  return [cells("Input", run.word, read, read), ...(stack ? [cells("Stack", stack, 0)] : [])];
}

/**
 * @param {Run} run
 * @param {number} at
 */
function status({ steps, ending }, at) {
  const [before, now, last] = [steps[at - 1], steps[at], steps.at(-1)];
  if (!now || !last) return ending;
  const skipped = before && before.number + 1 < now.number ? " (after steps that are left out)" : "";
  const place = at === 0 ? "Start" : `Step ${now.number} of ${last.number}${skipped}`;
  const by = now.by ? `, by ${now.by.replaceAll(" -> ", " → ")}` : "";
  return `${place}: ${now.state}${by}.${now === last ? ` ${ending}` : ""}`;
}

/**
 * Lights up the states and the arrow of a step in a diagram, or none.
 * @param {Element} diagram
 * @param {Step | undefined} step
 */
export function light(diagram, step) {
  for (const state of diagram.querySelectorAll(".state")) {
    state.classList.toggle("now", step?.marks.includes(Number(state.getAttribute("data-state"))) ?? false);
  }
  for (const edge of diagram.querySelectorAll(".edge")) {
    edge.classList.toggle("now", edge.getAttribute("data-edge") === step?.arrow?.join("-"));
  }
}

/**
 * Brings a `.player` to life.
 * @param {HTMLElement} player
 * @param {(step: Step | undefined) => void} onStep
 */
export function play(player, onStep) {
  /** @type {Run[]} */
  const runs = JSON.parse(player.dataset.runs ?? "[]");
  /** @param {string} selector */
  const all = (selector) => /** @type {HTMLElement[]} */ ([...player.querySelectorAll(selector)]);
  const slider = /** @type {HTMLInputElement} */ (player.querySelector("input"));
  const words = all(".words button");
  // The first word may be the empty one, on which there is nothing to step through.
  let chosen = Math.max(
    0,
    runs.findIndex((run) => run.steps.length > 1),
  );
  let at = 0;

  /** @param {number} wanted */
  function show(wanted) {
    const run = runs[chosen];
    if (!run) return;
    const last = Math.max(0, run.steps.length - 1);
    at = Math.max(0, Math.min(last, wanted));
    const step = run.steps[at];
    Object.assign(slider, { max: last, value: at });
    for (const controls of all(".controls")) controls.hidden = last === 0;
    for (const line of all(".status")) line.textContent = status(run, at);
    for (const rows of all(".memory")) rows.replaceChildren(...(step ? memory(run, step) : []));
    for (const cell of all(".cell.now")) {
      const row = /** @type {HTMLElement} */ (cell.parentElement);
      row.scrollLeft = cell.offsetLeft - row.clientWidth / 2;
    }
    for (const view of all(".view")) view.hidden = view.dataset.run !== String(chosen);
    for (const node of all("[data-step]")) node.classList.toggle("now", node.dataset.step === String(step?.number));
    for (const [index, button] of words.entries()) button.setAttribute("aria-pressed", String(index === chosen));
    for (const button of all("[data-go]")) {
      const end = ["first", "back"].includes(button.dataset.go ?? "") ? 0 : last;
      button.setAttribute("aria-disabled", String(at === end));
    }
    onStep(step);
  }

  /** @param {string | undefined} where */
  const go = (where) => show({ first: 0, back: at - 1, next: at + 1 }[where ?? ""] ?? Infinity);
  for (const [index, button] of words.entries()) {
    button.addEventListener("click", () => {
      chosen = index;
      show(0);
    });
  }
  for (const button of all("[data-go]")) button.addEventListener("click", () => go(button.dataset.go));
  slider.addEventListener("input", () => show(Number(slider.value)));
  player.addEventListener("keydown", (event) => {
    const where = { Home: "first", ArrowLeft: "back", ArrowRight: "next", End: "last" }[event.key];
    if (!where) return;
    event.preventDefault();
    go(where);
  });
  show(0);
}

/**
 * A diagram is shrunk to fit. Where that makes its labels small, a button shows it at full size.
 * @param {HTMLElement} figure
 */
export function offerZoom(figure) {
  const button = element("button", "zoom", "Enlarge");
  button.addEventListener("click", () => {
    button.textContent = figure.classList.toggle("enlarged") ? "Fit to the page" : "Enlarge";
  });
  figure.before(button);
  new ResizeObserver(() => {
    const shown = [...figure.querySelectorAll("svg")].find((svg) => svg.clientWidth > 0);
    button.hidden = !shown || figure.clientWidth > 0.75 * Number(shown.getAttribute("width"));
  }).observe(figure);
}
