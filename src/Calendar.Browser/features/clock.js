/** @import { CalendarView } from "../calendar/calendar-view.js" */

import {
  MILLISECONDS_PER_MINUTE,
  minuteOfDay,
  MINUTES_PER_HOUR,
  parseTime,
} from "../geometry/wall-time.js";
import { findAll } from "../markup/dom.js";
import { areaOf, axisOf } from "../markup/places.js";

const TICK_MILLISECONDS = 30_000;

/**
 * Moves the line for the current time. At each full hour the server draws the page anew, since
 * the line or the day may have gone.
 * @param {CalendarView} view
 */
export function watchClock(view) {
  let drawnAt = Date.now();
  const noteDrawing = () => {
    drawnAt = Date.now();
  };
  view.addEventListener("calendar:rendered", noteDrawing, { signal: view.signal });

  const minutesSinceDrawn = () => (Date.now() - drawnAt) / MILLISECONDS_PER_MINUTE;
  const timer = setInterval(() => tick(view, minutesSinceDrawn()), TICK_MILLISECONDS);
  view.signal.addEventListener("abort", () => clearInterval(timer));
}

/**
 * @param {CalendarView} view
 * @param {number} passed The minutes since the page was drawn.
 */
function tick(view, passed) {
  const drawnMinute = minuteOfDay(parseTime(view.state.now ?? ""));
  const isNextHour = (drawnMinute % MINUTES_PER_HOUR) + passed >= MINUTES_PER_HOUR;
  if (!isNextHour) {
    for (const line of findAll(view, ".cal-now")) moveLine(view, line, drawnMinute, passed);
    return;
  }

  const isIdle = !view.edit && !view.ariaBusy;
  if (isIdle && !document.hidden) view.refresh();
}

/**
 * @param {CalendarView} view
 * @param {HTMLElement} line
 * @param {number} drawnMinute
 * @param {number} passed
 */
function moveLine(view, line, drawnMinute, passed) {
  const area = areaOf(line);
  if (!area) return;

  const axis = axisOf(view, area);
  if (axis.kind !== "row") {
    line.style.setProperty("--at", `${drawnMinute + passed}`);
    return;
  }

  line.dataset.left ??= line.style.getPropertyValue("--left");
  const passedShare = passed / (axis.days * axis.minutesPerDay);
  line.style.setProperty("--left", `${Number(line.dataset.left) + passedShare}`);
}
