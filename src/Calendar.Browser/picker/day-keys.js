import { arrowOf } from "../geometry/arrows.js";
import { closest, findAll, neighbor } from "../markup/dom.js";

/**
 * Has the arrow keys move the focus among a picker's days.
 * @param {HTMLElement} picker
 * @param {KeyboardEvent} event
 */
export function moveAmongDays(picker, event) {
  const day = closest(event.target, "[data-date]");
  const arrow = arrowOf(event.key);
  if (!day || !arrow) return;

  event.preventDefault();
  neighbor(day, findAll(picker, "[data-date]:enabled"), arrow)?.focus();
}
