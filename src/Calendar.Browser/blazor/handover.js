// Once a component is interactive, Blazor replaces its prerendered element with an empty one. The
// old one's markup stands in until .NET has sent its own, so that nothing flashes.

/** @import { Point } from "../geometry/boxes.js" */

import { find } from "../markup/dom.js";
import { SCROLLER } from "../markup/marks.js";

/** @type {{ element: HTMLElement, position: Point | null }[]} */
let left = [];

/**
 * Offers an element's markup to one that is added in the same task.
 * @param {HTMLElement} element
 * @param {Point | null} position Where it was scrolled to, which its removal has undone.
 */
export function leave(element, position) {
  left.push({ element, position });
  setTimeout(() => (left = []));
}

/** @param {HTMLElement} element */
export function takeOver(element) {
  const index = left.findIndex(
    (old) =>
      old.element.localName === element.localName &&
      old.element.dataset.name === element.dataset.name,
  );
  if (index < 0 || element.hasChildNodes()) return;

  const [old] = left.splice(index, 1);
  element.append(...old.element.childNodes);
  scrollTo(element, old.position);
}

/**
 * @param {HTMLElement} element
 * @returns {Point | null}
 */
export function scrollPositionOf(element) {
  const scroller = find(element, SCROLLER);
  return scroller && { x: scroller.scrollLeft, y: scroller.scrollTop };
}

/**
 * @param {HTMLElement} element
 * @param {Point | null} position
 */
export function scrollTo(element, position) {
  if (!position) return;

  find(element, ".cal-focus")?.remove();
  find(element, SCROLLER)?.scrollTo(position.x, position.y);
}
