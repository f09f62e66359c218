// Small helpers for the page.

import { Cancelled, Refusal } from "./core/client";

/** An element of index.html. */
export function byId<T extends Element = HTMLElement>(id: string): T {
  const found: Element | null = document.getElementById(id);
  if (!found) throw new Error(`the page has no #${id}`);
  return found as T;
}

/** Text among the children goes in as text. */
export function make<K extends keyof HTMLElementTagNameMap>(
  tag: K,
  properties: Partial<HTMLElementTagNameMap[K]> = {},
  ...children: (Node | string)[]
): HTMLElementTagNameMap[K] {
  const element = Object.assign(document.createElement(tag), properties);
  element.append(...children);
  return element;
}

export function button(text: string, onclick: () => void): HTMLButtonElement {
  return make("button", { type: "button", onclick }, text);
}

export function onClick(id: string, handle: () => void): void {
  byId(id).addEventListener("click", handle);
}

export function press(element: Element, isPressed: boolean): void {
  element.setAttribute("aria-pressed", String(isPressed));
}

export function showFailure(place: HTMLElement, failure: unknown): void {
  const message = failure instanceof Error ? failure.message : String(failure);
  if (failure instanceof Cancelled) place.replaceChildren(make("p", {}, "Cancelled."));
  else if (failure instanceof Refusal) place.innerHTML = failure.html;
  else place.replaceChildren(make("div", { className: "notice error" }, make("p", {}, message)));
}
