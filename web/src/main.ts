// Sets the page up for its sheet, or as a free editor if it has none.

import { Answer } from "./answer";
import { Core } from "./core/client";
import type { Sheet, Task } from "./core/protocol";
import { Desk } from "./desk";
import { byId, make, onClick } from "./dom";
import { open, save } from "./files";

const sheet: Sheet | null = JSON.parse(byId("sheet").textContent);
/** Later versions must go on reading what is stored under these keys. */
const store = `counterword/1/${sheet?.key ?? "free"}`;
const answers = sheet
  ? sheet.tasks.map((task, place) => new Answer(task.title, `${store}/${task.id}`, task, place))
  : [
      new Answer("Your machine", `${store}/machine`),
      Object.assign(new Answer("The reference", `${store}/reference`), { isReference: true }),
    ];
const desk = new Desk(sheet, answers[0] as Answer);
for (const answer of answers) answer.onChange = () => desk.trial.update();
const problems = byId<HTMLSelectElement>("problem");

function brief(task: Task | undefined): (Node | string)[] {
  if (!task)
    return [
      "Check compares your machine with the reference, which may also be a language such as { a^n b^n | n >= 0 }.",
    ];
  const statement = task.description ? [make("span", { className: "statement" }, task.description)] : [];
  return [
    ...statement,
    [...task.demands, "The alphabet:"].join(" "),
    ...task.alphabet.flatMap((symbol) => [" ", make("code", {}, symbol.replace(" ", "␣"))]),
  ];
}

function choose(place: number): void {
  const answer = answers[place] ?? (answers[0] as Answer);
  problems.selectedIndex = answers.indexOf(answer);
  byId("brief").replaceChildren(...brief(answer.task));
  const canCheck = answer.task?.can_be_checked ?? true;
  byId("check").hidden = !canCheck;
  byId("no-check").hidden = canCheck;
  byId("practice").hidden = !answer.task?.can_be_checked;
  desk.take(answer);
}

function listenToProblems(): void {
  problems.append(...answers.map(({ title }, place) => make("option", {}, sheet ? `${place + 1}. ${title}` : title)));
  problems.addEventListener("change", () => {
    location.hash = String(problems.selectedIndex + 1);
    choose(problems.selectedIndex);
  });
  addEventListener("hashchange", () => {
    const place = Number(location.hash.slice(1)) - 1;
    if (answers[place] && answers[place] !== desk.answer) choose(place);
  });
}

function listenToEditing(): void {
  for (const mode of ["draw", "type"] as const) {
    onClick(`mode-${mode}`, () => {
      desk.answer.change((draft) => Object.assign(draft, { mode }));
      desk.drawing.reset(desk.answer);
    });
  }
  onClick("undo", () => desk.answer.undo());
  onClick("redo", () => desk.answer.redo());
  addEventListener("keydown", (event) => {
    const key = event.key.toLowerCase();
    if (!(event.ctrlKey || event.metaKey) || !["z", "y"].includes(key) || event.target === byId("word")) return;
    event.preventDefault();
    if (key === "y" || event.shiftKey) desk.answer.redo();
    else desk.answer.undo();
  });
  for (const action of ["as-text", "as-drawing"] as const) {
    const convert = async (): Promise<string> => {
      const { answer } = desk;
      answer.replace(await desk.core.ask(action, answer.place, { work: answer.work }));
      desk.take(desk.answer);
      return "";
    };
    onClick(action, () => desk.attempt(convert));
  }
}

function listenToFiles(): void {
  const picker = byId<HTMLInputElement>("file");
  const load = (file: File): Promise<void> =>
    desk.attempt(async () => {
      await open(desk.core, desk.answer, file);
      desk.take(desk.answer);
      return `Opened ${file.name}. Undo brings back what was here.`;
    });
  onClick("open", () => picker.click());
  picker.addEventListener("change", async () => {
    if (picker.files?.[0]) await load(picker.files[0]);
    picker.value = "";
  });
  // A file that is dropped would otherwise take the page's place.
  addEventListener("dragover", (event) => event.dataTransfer?.types.includes("Files") && event.preventDefault());
  const onDrop = (event: DragEvent): void => {
    const file = event.dataTransfer?.files[0];
    if (!file) return;
    event.preventDefault();
    event.stopPropagation();
    load(file);
  };
  addEventListener("drop", onDrop, { capture: true });
  const saveAs = (jflap: boolean): Promise<void> =>
    desk.attempt(async () => `Saved as ${await save(desk.core, desk.answer, jflap)}.`);
  onClick("save", () => saveAs(desk.answer.draft.mode === "draw"));
  onClick("save-jflap", () => saveAs(true));
}

function listenToTrials(): void {
  const run = (): void => {
    desk.drawing.canvas.select(undefined);
    desk.trial.run(byId<HTMLInputElement>("word").value);
  };
  onClick("run", run);
  byId("word").addEventListener("keydown", (event) => event.key === "Enter" && run());
  onClick("check", () => {
    if (!sheet && desk.answer !== answers[0]) choose(0);
    desk.drawing.canvas.select(undefined);
    desk.trial.check(answers.find((answer) => answer.isReference));
  });
}

/** For other scripts on the page, and the console. Each gives JSON as the command does. */
function publish(): void {
  const core = new Core(sheet);
  const counterword = {
    /** That of `check`. */
    async check(reference: string, submission: string): Promise<object> {
      return (await core.ask("compare", null, { reference: { text: reference }, work: { text: submission } })).result;
    },
    /** That of one problem in `grade`. */
    async grade(id: string, answer: string): Promise<object> {
      const place = sheet?.tasks.findIndex((task) => task.id === id) ?? -1;
      return (await core.ask("grade", place < 0 ? null : place, { work: { text: answer } })).result;
    },
  };
  Object.assign(globalThis, { counterword });
}

if (sheet) document.title = sheet.title;
byId("title").textContent = document.title;
byId("problem-label").textContent = sheet ? "Problem" : "Edit";
listenToProblems();
listenToEditing();
listenToFiles();
listenToTrials();
publish();
choose(Number(location.hash.slice(1)) - 1);
