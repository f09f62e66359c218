// Asks the core, which runs in a worker so that the page never waits for it.

import { module } from "./module";
import type { Actions, Reply, Sheet } from "./protocol";

/** The text of worker.ts, which build.js puts here. */
declare const WORKER: string;

/** The core could not do what was asked, and says why in HTML. */
export class Refusal extends Error {
  constructor(readonly html: string) {
    super(new DOMParser().parseFromString(html, "text/html").body.textContent.trim());
  }
}

export class Cancelled extends Error {}

const script = URL.createObjectURL(new Blob([WORKER], { type: "text/javascript" }));

/** One worker, which takes requests in turn and is replaced when it is cancelled or crashes. */
export class Core {
  #worker: Worker | undefined;
  #queue: Promise<unknown> = Promise.resolve();
  #cancellation = new AbortController();

  constructor(readonly sheet: Sheet | null) {}

  /** `task` is a place among the sheet's tasks. */
  ask<A extends keyof Actions>(action: A, task: number | null, details: Actions[A][0]): Promise<Actions[A][1]> {
    const request = JSON.stringify({ action, task, ...details });
    const { signal } = this.#cancellation;
    const answer = this.#queue.then(async () => this.#send(await this.#started(signal), request, signal));
    this.#queue = answer.catch(() => {});
    return answer as Promise<Actions[A][1]>;
  }

  /** Ends every request that has been made. */
  cancel(): void {
    this.#cancellation.abort(new Cancelled());
    this.#cancellation = new AbortController();
    this.#stop();
  }

  #stop(): void {
    this.#worker?.terminate();
    this.#worker = undefined;
  }

  async #started(signal: AbortSignal): Promise<Worker> {
    const compiled = await module;
    signal.throwIfAborted();
    if (this.#worker) return this.#worker;
    const worker = new Worker(script);
    this.#worker = worker;
    worker.postMessage(compiled);
    if (this.sheet) await this.#send(worker, JSON.stringify({ action: "load", sheet: this.sheet }), signal);
    return worker;
  }

  async #send(worker: Worker, request: string, signal: AbortSignal): Promise<unknown> {
    signal.throwIfAborted();
    const listening = new AbortController();
    const reply = await new Promise<Reply>((resolve, reject) => {
      const until = { signal: listening.signal };
      signal.addEventListener("abort", () => reject(signal.reason), until);
      worker.addEventListener("message", ({ data }) => resolve(data), until);
      worker.addEventListener(
        "error",
        ({ message }) => resolve({ crash: message ?? "the worker did not start" }),
        until,
      );
      worker.postMessage(request);
    }).finally(() => listening.abort());
    if ("value" in reply) return reply.value;
    if ("refusal" in reply) throw new Refusal(reply.refusal);
    this.#stop();
    throw new Error(`The checker stopped, perhaps for lack of memory, so there is no result. (${reply.crash})`);
  }
}
