// Uses the workbench as a student does.

import assert from "node:assert/strict";
import { readFileSync, statSync, writeFileSync } from "node:fs";
import { basename, join } from "node:path";
import { test } from "node:test";
import { fileURLToPath } from "node:url";
import { folder, marks, open, PHONE, project, save, shows } from "./support.js";

const FIRST = "assignments/first";

/** A place on the screen, from the corner of the canvas. */
async function at(page, x, y) {
  await page.locator("#canvas").scrollIntoViewIfNeeded();
  const box = await page.locator("#canvas").boundingBox();
  return [box.x + x, box.y + y];
}

async function drag(page, from, to) {
  await page.mouse.move(...(await at(page, ...from)));
  await page.mouse.down();
  await page.mouse.move(...(await at(page, ...to)), { steps: 4 });
  await page.mouse.up();
}

async function type(page, text) {
  await page.click("#mode-type");
  await page.click(".cm-content");
  await page.keyboard.press("Control+a");
  await page.keyboard.insertText(text);
}

test("a wrong DFA is drawn by mouse, shown wrong, mended, saved and given full marks", async (t) => {
  const page = await open(t, [FIRST]);
  assert.ok(statSync(fileURLToPath(page.url())).size < 3_000_000);
  const [even, odd] = [
    [150, 200],
    [400, 200],
  ];
  const click = async (place) => page.mouse.click(...(await at(page, ...place)));
  await click(even);
  await click(odd);
  await page.getByLabel("Accepting", { exact: true }).check();
  await page.click("#tool-arrow");
  await drag(page, even, odd);
  await page.keyboard.type("1\n");
  for (const [state, symbols] of [
    [even, "0"],
    [odd, "0, 1"],
  ]) {
    await click(state);
    await click(state);
    await page.keyboard.type(`${symbols}\n`);
  }
  await page.click("#check");
  await shows(page, "#result .witness", '"11" should be rejected, but your DFA accepts it');
  await shows(page, "#result .score", "0/10");
  await page.click("#replay [data-go=next]");
  assert.deepEqual(await page.locator("#canvas .now text").allTextContents(), ["q1", "1"]);

  await page.click('[data-edge="1-1"] text', { force: true });
  await page.keyboard.type("0\n");
  await page.locator("#stale").waitFor();
  assert.equal(await page.locator("#canvas .now, .player").count(), 0);
  await drag(page, odd, even);
  await page.keyboard.type("1\n");
  await page.click("#tool-move");
  await drag(page, odd, [420, 260]);
  await page.click("#check");
  await shows(page, "#result .score", "10/10");

  const file = await save(page);
  assert.equal(basename(file), "odd.jff");
  assert.equal(marks(FIRST, file, "odd"), "10/10");
  assert.match(readFileSync(file, "utf8"), /name="q1"><x>420.0<\/x><y>260.0<\/y><final\/>/);
});

test("a PDA is drawn by touch on a phone, and is there after a reload", async (t) => {
  const page = await open(t, [FIRST], PHONE);
  await page.selectOption("#problem", { index: 1 });
  const states = [
    [60, 110],
    [240, 110],
    [150, 210],
  ];
  const tap = async (state) => page.touchscreen.tap(...(await at(page, ...states[state])));
  for (const state of states.keys()) await tap(state);
  await page.getByLabel("Accepting", { exact: true }).tap();
  await page.tap("#tool-arrow");
  for (const [from, to, fields] of [
    [0, 0, "0\t\tX"],
    [0, 1, "ε"],
    [1, 1, "1\tX"],
    [1, 2, "\tZ"],
  ]) {
    await tap(from);
    await tap(to);
    for (const field of fields.split("\t")) {
      await page.keyboard.insertText(field);
      await page.keyboard.press("Tab");
    }
  }
  await page.reload();
  await shows(page, "#canvas .edge", "1, X → ε");
  await page.fill("#word", "001");
  await page.tap("#run");
  await shows(page, ".status", "It rejects.");
  await page.tap("#check");
  await shows(page, "#result .score", "10/10");
  assert.equal(await page.evaluate(() => document.documentElement.scrollWidth), 360);
});

test("a Turing machine is drawn by keyboard alone, and undo takes back a deletion", async (t) => {
  const page = await open(t, [FIRST]);
  const press = async (keys) => {
    for (const key of keys.split(" ")) await page.keyboard.press(key);
  };
  const isAt = (name) => page.locator(`.state:focus[aria-label^="State ${name}"]`).waitFor();
  await press("Tab ArrowDown ArrowDown");
  await page.focus("#canvas");
  await press("n");
  await isAt("q0");
  for (const fields of ["0 Tab 1", "1 Tab 0"]) {
    await press(`a a ${fields} Enter`);
    await isAt("q0");
  }
  await press("n");
  await isAt("q1");
  await press("f ArrowDown Shift+Tab");
  await isAt("q0");
  await press("a Tab a Tab Tab s Enter");
  await isAt("q1");
  await press("Delete");
  await shows(page, "#notices", "there is no final state");
  await press("Control+z");
  await shows(page, "#canvas .edge", "□ → □, S");
  await page.locator("#check").press("Enter");
  await shows(page, "#result .score", "12/12");
  assert.equal(marks(FIRST, await save(page), "flip"), "12/12");
});

test("a typed machine is drawn and its errors are underlined as it is typed", async (t) => {
  const page = await open(t, [FIRST]);
  await type(page, "start: e\naccept: o\ne -0-> e\ne -1-> o\no -0-> o\no -1-> e");
  await shows(page, "#reading", "This is a DFA.");
  assert.equal(await page.locator("#picture .state").count(), 2);
  assert.equal(marks(FIRST, await save(page), "odd"), "10/10");
  assert.equal(marks(FIRST, await save(page, "#save-jflap"), "odd"), "10/10");
  await page.click("#as-drawing");
  await shows(page, "#canvas .state", "o");
  await type(page, "(gen-dfa :states (a) :alphabet (0 1) :start a :accept (b)\n :transition-fun ((a 0 a) (a 1 a)))");
  await shows(page, ".cm-lintRange-error", /^b$/);
  await shows(page, "#notices", "line 1");
  await page.click("#undo");
  await shows(page, "#reading", "This is a DFA.");
});

test("a JFLAP file opens with its layout, its slip is marked, and its names stay text", async (t) => {
  const page = await open(t, [FIRST]);
  const name = "&lt;img src=x onerror=alert(1)&gt;";
  const arrow = (from, to, read) => `<transition><from>${from}</from><to>${to}</to><read>${read}</read></transition>`;
  const file = join(folder, "mine.jff");
  writeFileSync(
    file,
    `<structure><type>fa</type><automaton><state id="4" name="${name}"><x>90</x><y>70</y><initial/></state>
    <state id="7" name="b"><x>400</x><y>170</y><final/></state>${arrow(4, 4, "0,1")}${arrow(4, 7, "1")}</automaton></structure>`,
  );
  await page.setInputFiles("#file", file);
  await shows(page, "#canvas .edge.fault", "0,1");
  await shows(page, "#notices", "the arrow from <img src=x onerror=alert(1)> to");
  await page.click("#check");
  await shows(page, "#result .cause", "not a choice");
  assert.equal(await page.locator("img[src]").count(), 0);
  assert.ok(readFileSync(await save(page), "utf8").includes(`name="${name}"><x>90.0</x><y>70.0</y><initial/>`));
  await page.locator('[data-edge="0-0"]').press("Enter");
  await page.getByText("Done", { exact: true }).click();
  await shows(page, '[data-edge="0-0"]:not(.fault)', "0, 1");
  await page.setInputFiles("#file", join(project, "docs/report.png"));
  await shows(page, "#message .error", "image");
  assert.equal(await page.locator("#canvas .state").count(), 2);
});

test("a second arrow adds to the first, and what is cancelled or refused changes nothing", async (t) => {
  const page = await open(t, [FIRST]);
  await shows(page, "#brief", "Give a DFA");
  await page.click("#save");
  await shows(page, "#message", "Nothing is drawn yet.");
  const [left, right] = [
    [150, 200],
    [400, 200],
  ];
  for (const place of [left, right]) await page.mouse.click(...(await at(page, ...place)));
  await page.getByLabel("Name").fill("q");
  await page.keyboard.type("0\n");
  await page.click("#tool-arrow");
  for (const symbol of "01") {
    await drag(page, left, right);
    await page.keyboard.type(`${symbol}\n`);
  }
  await drag(page, right, left);
  await page.keyboard.press("Escape");
  const saved = readFileSync(await save(page), "utf8");
  assert.deepEqual(saved.match(/name="\w+"|<read.*?>[01]?/g), ['name="q0"', 'name="q1"', "<read>0", "<read>1"]);
});

test("a long check can be cancelled, and the next one works", async (t) => {
  const file = join(folder, "long.toml");
  const predicate = "(equal (mod (len w) 2) 0)";
  writeFileSync(
    file,
    `[[problem]]\nid = "p"\npoints = 1\nalphabet = "a b"\nmax-length = 60\nstrategy = "enumerate"\npredicate = "${predicate}"`,
  );
  const page = await open(t, [file]);
  await type(page, "S -> aSa | aSb | bSa | bSb | ε");
  await page.click("#check");
  await page.click("#cancel");
  await shows(page, "#result", "Cancelled.");
  await type(page, "S -> aSa | ε");
  await page.click("#check");
  await shows(page, "#result .witness", '"ab" should be accepted');
  await shows(page, "#replay .tree", "S");
});

test("a page without references cannot check, and the free editor compares two machines", async (t) => {
  const graded = await open(t, [FIRST, "--no-check"]);
  assert.equal(await graded.locator("#check").isVisible(), false);
  await type(graded, "0*1(0|10*1)*");
  await graded.fill("#word", "010");
  await graded.click("#run");
  await shows(graded, ".status", "The expression matches it.");
  await assert.rejects(graded.evaluate(() => counterword.grade("odd", "1")));

  const free = await open(t, []);
  await type(free, "S -> aSb | aS | ε");
  await free.selectOption("#problem", { index: 1 });
  await type(free, "{ a^n b^n | n >= 0 }");
  await shows(free, "#reading", "This is a language.");
  await free.click("#check");
  await shows(free, "#result", "Your grammar derives exactly { aⁿbᵐ | n ≥ m }.");
});
