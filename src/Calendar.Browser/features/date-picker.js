// A view's title opens the browser's own date picker.

/** @import { CalendarView } from "../calendar/calendar-view.js" */

import { listen } from "../calendar/listen.js";
import { closest, create, find, findRequired } from "../markup/dom.js";

const FIELD = ".cal-date-field";

/**
 * Turns the title of a new frame into a button.
 * @param {CalendarView} view
 * @param {HTMLElement} frame
 */
export function prepareTitle(view, frame) {
  const title = find(frame, ".cal-header .cal-heading");
  if (!title || title.children.length > 0) return;

  const button = create("button", "cal-heading-button", ...title.childNodes);
  button.type = "button";
  button.title = fieldOf(view).ariaLabel ?? "";
  title.append(button);
}

/** @param {CalendarView} view */
export function watchTitle(view) {
  listen(view, "click", (event) => {
    const button = closest(event.target, ".cal-heading-button");
    if (button) openPicker(view, button);
  });

  listen(view, "change", (event) => {
    if (closest(event.target, FIELD)) view.goTo(fieldOf(view).value);
  });
}

/**
 * @param {CalendarView} view
 * @param {HTMLElement} button
 */
function openPicker(view, button) {
  const field = fieldOf(view);
  const box = button.getBoundingClientRect();
  const corner = view.getBoundingClientRect();
  field.style.left = `${box.x - corner.x}px`;
  field.style.top = `${box.y - corner.y}px`;
  field.style.height = `${box.height}px`;
  field.min = view.state.min ?? "";
  field.max = view.state.max ?? "";
  field.value = view.state.anchor ?? "";
  field.showPicker();
}

/**
 * It lies outside the frame, since a picker may stay open while the pages turn.
 * @param {CalendarView} view
 */
function fieldOf(view) {
  return /** @type {HTMLInputElement} */ (findRequired(view, FIELD));
}
