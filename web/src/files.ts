// Opening and saving. Nothing leaves the computer.

import type { Answer } from "./answer";
import type { Core } from "./core/client";
import { make } from "./dom";

function base64(blob: Blob): Promise<string> {
  return new Promise((resolve, reject) => {
    const reader = new FileReader();
    reader.onload = () => resolve(String(reader.result).split(",")[1] ?? "");
    reader.onerror = () => reject(reader.error);
    reader.readAsDataURL(blob);
  });
}

export async function open(core: Core, answer: Answer, file: File): Promise<void> {
  // One byte over the limit is enough for the core to refuse it.
  const start = file.slice(0, 1 + (core.sheet?.max_file_bytes ?? 1 << 20));
  const work = await core.ask("open", answer.place, { name: file.name, base64: await base64(start) });
  // The text editor has one kind of line end.
  answer.replace("text" in work ? { text: work.text.replace(/\r\n?/g, "\n") } : work);
}

/** Gives the name of the file. */
export async function save(core: Core, answer: Answer, jflap: boolean): Promise<string> {
  if (answer.isEmpty) throw new Error(answer.emptiness);
  const { name, contents } = await core.ask("save", answer.place, { work: answer.work, jflap });
  const href = URL.createObjectURL(new Blob([contents], { type: "application/octet-stream" }));
  make("a", { href, download: name }).click();
  setTimeout(() => URL.revokeObjectURL(href), 60_000);
  return name;
}
