// Runs a word or a check, shows what comes of it, and plays it on the student's own diagram.

import { light, play, type Step } from "../../src/feedback/page/player.js";
import type { Answer } from "./answer";
import type { Core } from "./core/client";
import { byId, make, onClick, showFailure } from "./dom";

/** A shorter wait is not worth showing. */
const PATIENCE = 250;

export class Trial {
  readonly #result = byId("result");
  readonly #lead = byId("lead");
  readonly #replay = byId("replay");
  #step: Step | undefined;
  /** What the player's runs, and the result, are of. */
  #played = "";
  #judged = "";
  #reference: Answer | undefined;
  #count = 0;
  #isBusy = false;

  constructor(
    readonly core: Core,
    private answer: Answer,
  ) {
    onClick("cancel", () => core.cancel());
  }

  reset(answer: Answer): void {
    this.answer = answer;
    this.#abandon();
    this.#report([]);
    this.#play(null);
  }

  /** After any change of the answer. A verdict on an earlier version must not pass for one on this. */
  update(): void {
    const { meaning } = this.answer;
    const hasVerdict = this.#result.querySelector("header") !== null;
    const isStale = hasVerdict && this.#question() !== this.#judged;
    this.#result.classList.toggle("stale", isStale);
    byId("stale").hidden = !isStale;
    // A verdict comes with the same errors and warnings.
    byId("notices").hidden = hasVerdict && !isStale;
    if (meaning !== this.#played) this.#play(null);
  }

  /** Also after the diagram is drawn anew. */
  light(): void {
    light(byId(this.answer.draft.mode === "draw" ? "canvas" : "picture"), this.#step);
  }

  run(word: string): Promise<void> {
    const { place, work } = this.answer;
    const html = (): Promise<string> => this.core.ask("run", place, { work, word });
    return this.#wait(html, this.#replay, (player) => {
      this.#play(player);
      // The outcome first: the student can step back from there.
      player?.querySelector<HTMLElement>("[data-go=last]")?.click();
    });
  }

  /** `reference` is the other machine of the free editor. */
  check(reference: Answer | undefined): Promise<void> {
    this.#reference = reference;
    const [{ place, work }, question] = [this.answer, this.#question()];
    const html = async (): Promise<string> => {
      if (reference?.isEmpty) throw new Error("There is no reference yet. Choose it at the top, and draw or type one.");
      if (reference) return (await this.core.ask("compare", null, { reference: reference.work, work })).html;
      return (await this.core.ask("grade", place, { work })).html;
    };
    this.#report([]);
    return this.#wait(html, this.#lead, (player, rest) => {
      this.#judged = question;
      this.#report([...rest.children]);
      this.#play(player);
      this.#lead.scrollIntoView({ block: "nearest" });
    });
  }

  #question(): string {
    return this.answer.meaning + (this.#reference?.meaning ?? "");
  }

  #report(parts: Element[]): void {
    const cut = 1 + parts.findIndex((part) => part.matches(".witness")) || parts.length;
    this.#lead.replaceChildren(...parts.slice(0, cut));
    byId("rest").replaceChildren(...parts.slice(cut));
  }

  #abandon(): void {
    if (this.#isBusy) this.core.cancel();
    this.#count++;
    this.#setBusy(false);
  }

  #setBusy(isBusy: boolean): void {
    this.#isBusy = isBusy;
    this.#result.ariaBusy = String(isBusy);
    byId("busy").hidden = true;
    if (isBusy) setTimeout(() => Object.assign(byId("busy"), { hidden: !this.#isBusy }), PATIENCE);
  }

  async #wait(
    html: () => Promise<string>,
    forFailure: HTMLElement,
    show: (player: HTMLElement | null, rest: HTMLElement) => void,
  ): Promise<void> {
    this.#abandon();
    const [own, { meaning, isEmpty, emptiness }] = [this.#count, this.answer];
    this.#setBusy(true);
    const [outcome] = await Promise.allSettled([isEmpty ? Promise.reject(new Error(emptiness)) : html()]);
    if (own !== this.#count) return;
    this.#setBusy(false);
    this.#played = meaning;
    if (outcome.status === "rejected") {
      this.#play(null);
      showFailure(forFailure, outcome.reason);
    } else {
      const holder = make("div", { innerHTML: outcome.value });
      const player = holder.querySelector<HTMLElement>(".player");
      player?.remove();
      show(player, holder);
    }
    this.update();
  }

  #play(player: HTMLElement | null): void {
    const onStep = (step: Step | undefined): void => {
      this.#step = step;
      this.light();
    };
    this.#replay.replaceChildren(...(player ? [player] : []));
    if (player) play(player, onStep);
    else onStep(undefined);
  }
}
