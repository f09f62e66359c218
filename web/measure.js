// Measures a practice page against the targets in docs/benchmarks.md: node web/measure.js PROGRAM

import { execFileSync } from "node:child_process";
import { mkdtempSync, readFileSync, rmSync, statSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { chromium } from "playwright-core";

const REPEATS = 7;
const COURSE = "assignments/first";

/**
 * Milliseconds until the page takes input, and from each press of Check to its verdict.
 * @param {import("playwright-core").Page} page
 * @param {string} file
 */
async function visit(page, file) {
  await page.goto(pathToFileURL(file).href);
  await page.waitForFunction(() => "ready" in document.body.dataset);
  const times = [await page.evaluate(() => performance.now())];
  for (const [index, name] of ["odd.txt", "matched.txt", "flip.txt"].entries()) {
    await page.selectOption("#problem", { index });
    const buffer = readFileSync(join(COURSE, "answers", index === 0 ? "wrong" : "right", name));
    await page.setInputFiles("#file", { name, mimeType: "text/plain", buffer });
    await page.waitForSelector("#picture .state");
    times.push(await page.evaluate(check));
  }
  return times;
}

async function check() {
  const start = performance.now();
  document.getElementById("check")?.click();
  while (!document.querySelector("#result .badge")) await new Promise((resolve) => setTimeout(resolve));
  return performance.now() - start;
}

const folder = mkdtempSync(join(tmpdir(), "workbench-"));
const file = join(folder, "practice.html");
execFileSync(process.argv[2] ?? "counterword", ["package", COURSE, "--for", "web", "-o", file]);
const executablePath = process.env.CHROMIUM ?? execFileSync("which", ["chromium"], { encoding: "utf8" }).trim();
const browser = await chromium.launch({ executablePath });
/** @type {number[][]} */
const visits = [];
while (visits.length < REPEATS) {
  const context = await browser.newContext();
  visits.push(await visit(await context.newPage(), file));
  await context.close();
}
await browser.close();
console.log(`size: ${statSync(file).size} bytes`);
for (const [index, name] of ["usable", "a wrong DFA", "a right PDA", "a right TM"].entries()) {
  const times = visits.map((times) => times[index] ?? 0).sort((a, b) => a - b);
  console.log(`${name}: ${Math.round(times[REPEATS >> 1] ?? 0)} ms`);
}
rmSync(folder, { recursive: true });
