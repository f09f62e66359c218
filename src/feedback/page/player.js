"use strict";

/** Text goes in as text, so a state named like a tag stays a name. */
function element(tag, className, text = "") {
  return Object.assign(document.createElement(tag), { className, textContent: text });
}

/** A labelled row of cells. Those before `done` are struck out, and the one at `now` is framed. */
function cells(label, symbols, now, done = 0) {
  const row = element("div", "cells");
  const kind = (index) => (index === now ? "cell now" : index < done ? "cell done" : "cell");
  row.append(element("span", "label", label), ...symbols.map((symbol, index) => element("span", kind(index), symbol)));
  if (symbols.length === 0) row.append("empty");
  return row;
}

const ENDINGS = { accept: "It accepts.", reject: "It rejects.", loop: "It goes on like this for ever." };

function setUp(player) {
  const runs = JSON.parse(player.dataset.runs);
  const [slider, figure] = [player.querySelector("input"), player.parentElement.querySelector("figure")];
  let [chosen, at] = [0, 0];

  function show(step) {
    const run = runs[chosen];
    const last = run.steps.length - 1;
    at = Math.max(0, Math.min(last, step));
    const now = run.steps[at];
    Object.assign(slider, { max: last, value: at });
    const skipped = at > 0 && run.steps[at - 1].number + 1 < now.number ? " (after steps that are left out)" : "";
    const by = now.by ? `, by ${now.by.replaceAll(" -> ", " → ")}` : "";
    const ending = at === last ? ` ${ENDINGS[run.outcome] ?? ""}` : "";
    player.querySelector(".status").textContent = `Step ${now.number} of ${run.steps[last].number}${skipped}: ${now.state}${by}.${ending}`;
    const tapes = now.tapes?.map((tape, index) => cells(now.tapes.length > 1 ? `Tape ${index + 1}` : "Tape", tape.cells, tape.head));
    const rows = tapes ?? [cells("Input", run.word, now.read, now.read), ...(now.stack ? [cells("Stack", now.stack, 0)] : [])];
    player.querySelector(".memory").replaceChildren(...rows);
    for (const row of rows) row.scrollLeft = (row.querySelector(".now")?.offsetLeft ?? 0) - row.clientWidth / 2;
    for (const part of figure?.querySelectorAll(".state, .edge") ?? []) {
      part.classList.toggle("now", now.marks.includes(Number(part.dataset.state)) || (!!now.arrow && part.dataset.edge === now.arrow.join("-")));
    }
    buttons.forEach((button, index) => button.setAttribute("aria-pressed", index === chosen));
    for (const button of player.querySelectorAll("[data-go]")) {
      button.setAttribute("aria-disabled", at === (["first", "back"].includes(button.dataset.go) ? 0 : last));
    }
  }

  const buttons = runs.map((run, index) => {
    const button = element("button", "", run.name);
    button.addEventListener("click", () => {
      chosen = index;
      show(0);
    });
    return button;
  });
  player.querySelector(".words").append(...buttons);
  const go = (where) => show({ first: 0, back: at - 1, next: at + 1, last: Infinity }[where]);
  for (const button of player.querySelectorAll("[data-go]")) button.addEventListener("click", () => go(button.dataset.go));
  slider.addEventListener("input", () => show(Number(slider.value)));
  player.addEventListener("keydown", (event) => {
    const where = { Home: "first", ArrowLeft: "back", ArrowRight: "next", End: "last" }[event.key];
    if (!where) return;
    event.preventDefault();
    go(where);
  });
  show(0);
}

document.querySelectorAll(".player").forEach(setUp);
// On a narrow screen a wide diagram scrolls, since below this size its labels cannot be read.
for (const svg of document.querySelectorAll("figure svg")) svg.style.minWidth = `${0.62 * svg.getAttribute("width")}px`;
