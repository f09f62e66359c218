// Makes pages with the command, and opens them in Chromium.

import assert from "node:assert/strict";
import { execFileSync, spawnSync } from "node:child_process";
import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join, resolve } from "node:path";
import { after } from "node:test";
import { fileURLToPath, pathToFileURL } from "node:url";
import { chromium } from "playwright-core";

export const project = fileURLToPath(new URL("../..", import.meta.url));
export const folder = mkdtempSync(join(tmpdir(), "workbench-"));
const program = resolve(project, process.env.COUNTERWORD ?? "target/debug/counterword");
const executablePath = process.env.CHROMIUM ?? execFileSync("which", ["chromium"], { encoding: "utf8" }).trim();
const browser = await chromium.launch({ executablePath });
after(async () => {
  await browser.close();
  rmSync(folder, { recursive: true });
});

export const PHONE = { viewport: { width: 360, height: 740 }, hasTouch: true, isMobile: true };

/** The JSON of a command, run in the project's folder. */
export function command(...words) {
  return JSON.parse(spawnSync(program, [...words, "--json"], { cwd: project, encoding: "utf8" }).stdout);
}

let pages = 0;

/** `words` follow `package`. The test fails if the page has an error or asks the network for anything. */
export async function open(test, words, device = { viewport: { width: 1280, height: 900 } }) {
  const file = join(folder, `page-${pages++}.html`);
  assert.equal(command("package", ...words, "--for", "web", "-o", file).written, file);
  const context = await browser.newContext({ ...device, offline: true });
  const page = await context.newPage();
  const faults = [];
  page.on("pageerror", (error) => faults.push(error.message));
  page.on("console", (message) => message.type() === "error" && faults.push(message.text()));
  page.on("request", (request) => /^(file|blob|data):/.test(request.url()) || faults.push(request.url()));
  test.after(async () => {
    await context.close();
    assert.deepEqual(faults, []);
  });
  await page.goto(pathToFileURL(file).href);
  await page.waitForSelector("body[data-ready]");
  return page;
}

/** Waits until the first element that `selector` finds has `text` in it. */
export async function shows(page, selector, text) {
  try {
    await page.locator(selector).filter({ hasText: text }).first().waitFor({ state: "attached", timeout: 20_000 });
  } catch {
    assert.fail(`no ${text} in ${selector}: ${await page.locator(selector).allTextContents()}`);
  }
}

/** Presses the button, and gives the path of the file that it saves. */
export async function save(page, button = "#save") {
  const [download] = await Promise.all([page.waitForEvent("download"), page.click(button)]);
  const path = join(folder, `saved-${pages++}`, download.suggestedFilename());
  await download.saveAs(path);
  return path;
}

export function marks(assignment, file, id) {
  const { problems } = command("grade", assignment, file).submissions[0];
  const { score, max_score, needs_review } = problems.find((problem) => problem.id === id);
  return `${score}/${max_score}${needs_review ? "?" : ""}`;
}
