// Moves the Razor content that Blazor renders out of sight into the events that it is for.

import { keyOf } from "../calendar/editable.js";
import { findAll } from "../markup/dom.js";
import { EVENT } from "../markup/marks.js";

/**
 * What each holder had, since that is now somewhere else.
 * @type {WeakMap<Element, Element | null>}
 */
const contents = new WeakMap();

/**
 * @param {HTMLElement} view
 * @param {Element} aside Has a holder for each piece of each event.
 */
export function placeContents(view, aside) {
  if (!aside.hasChildNodes()) return;

  const byKey = contentsByKey(aside);
  for (const event of findAll(view, EVENT)) {
    const content = event instanceof HTMLElement && byKey.get(keyOf(event))?.shift();
    if (!content || content.parentElement === event) continue;

    event.querySelector(":scope > .cal-content")?.remove();
    event.prepend(content);
  }
}

/** @param {Element} aside */
function contentsByKey(aside) {
  /** @type {Map<string, Element[]>} */
  const byKey = new Map();
  for (const holder of findAll(aside, ":scope > [data-for]")) {
    if (!contents.has(holder)) contents.set(holder, holder.firstElementChild);

    const key = holder.dataset.for ?? "";
    byKey.set(key, [...(byKey.get(key) ?? []), /** @type {Element} */ (contents.get(holder))]);
  }
  return byKey;
}
