// Space picks an event up, arrows move it, Shift and arrows resize it, and Enter saves.

/** @import { CalendarView } from "../calendar/calendar-view.js" */
/** @import { Arrow } from "../geometry/arrows.js" */

import { arrowOf } from "../geometry/arrows.js";
import { showsHours } from "../geometry/axis.js";
import { parseTime } from "../geometry/wall-time.js";
import { areaOf, axisOf, stepFrom } from "../markup/places.js";
import { Edit } from "./edit.js";

/**
 * @param {CalendarView} view
 * @param {HTMLElement} element An editable event.
 */
export function pickUp(view, element) {
  beginMove(view, element);
  view.say(view.dataset.hint ?? "");
}

/**
 * @param {CalendarView} view
 * @param {Edit} edit
 * @param {KeyboardEvent} event
 * @returns {boolean} Whether the key means something to an edit.
 */
export function steer(view, edit, { key, shiftKey }) {
  const arrow = arrowOf(key);
  if (arrow) step(view, edit, arrow, shiftKey);
  else if (key === "Enter" || key === " ") edit.save();
  else if (key === "Escape") edit.cancel();
  else return false;
  return true;
}

/**
 * One edit is a move or a resize, never both. The first step decides which.
 * @param {CalendarView} view
 * @param {Edit} edit
 * @param {Arrow} arrow
 * @param {boolean} resizes
 */
function step(view, edit, arrow, resizes) {
  if (resizes !== edit.isResize && !edit.hasMoved) {
    edit.end();
    edit = resizes ? Edit.resize(view, edit.element) : beginMove(view, edit.element);
  }

  if (resizes === edit.isResize) edit.moveTo(stepFrom(view, edit.to, arrow));
  view.say(edit.label);
}

/**
 * @param {CalendarView} view
 * @param {HTMLElement} element
 */
function beginMove(view, element) {
  const area = /** @type {HTMLElement} */ (areaOf(element));
  const axis = axisOf(view, area);
  const start = parseTime(element.dataset.start ?? "");
  const time = showsHours(axis) ? Math.max(axis.origin, start) : axis.origin;
  return Edit.move(view, element, { area, time });
}
