// Holds the page against the command.

import assert from "node:assert/strict";
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import { command, open, project } from "./support.js";

const list = (path) => readdirSync(join(project, path)).map((name) => join(path, name));
const text = (path) => readFileSync(join(project, path), "utf8");

/** How far a search gets, and so what is said of a pass, depends on whether there is a Z3. */
function comparable({ name, score, passed, needs_review, comparison, feedback }) {
  const witnesses = comparison?.witnesses.map(({ word }) => word);
  const said = comparison?.verdict === "different" ? feedback : undefined;
  return { name, score, passed, needs_review, verdict: comparison?.verdict, witnesses, said };
}

// All of the exam is hidden, and A2C's folder has no assignment.toml.
for (const assignment of list("assignments").filter((path) => !/(exam|a2c|\.md)$/.test(path))) {
  test(`the page marks every answer of ${assignment} as grade does`, async (t) => {
    const page = await open(t, [assignment]);
    let compared = 0;
    for (const answers of list(join(assignment, "answers"))) {
      for (const problem of command("grade", assignment, answers).submissions[0].problems.filter(({ file }) => file)) {
        const answer = text(join(answers, problem.file));
        const own = await page.evaluate(([id, answer]) => counterword.grade(id, answer), [problem.id, answer]);
        const visible = problem.checks.filter((check) => check.visibility === "visible");
        assert.deepEqual(own.checks.map(comparable), visible.map(comparable), join(answers, problem.file));
        compared++;
      }
    }
    assert.ok(compared >= 4);
  });
}

test("counterword.check gives the JSON of check", async (t) => {
  const page = await open(t, []);
  const nameless = (json) =>
    JSON.parse(
      JSON.stringify(json, (key, value) => (["file", "work", "formula_size"].includes(key) ? undefined : value)),
    );
  const verdicts = new Set();
  for (const name of ["odd.txt", "matched.txt", "flip.txt"]) {
    const reference = join("assignments/first", name);
    for (const submission of [
      `assignments/first/answers/right/${name}`,
      `assignments/first/answers/wrong/${name}`,
      "LICENSE",
    ]) {
      const own = await page.evaluate((texts) => counterword.check(...texts), [text(reference), text(submission)]);
      assert.deepEqual(nameless(own), nameless(command("check", reference, submission)));
      verdicts.add(own.verdict);
    }
  }
  assert.deepEqual([...verdicts], ["equivalent", "different", "invalid"]);
});
