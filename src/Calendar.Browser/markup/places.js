// Joins the markup to the geometry: which time is where on the page.

/** @import { CalendarView } from "../calendar/calendar-view.js" */
/** @import { Axis } from "../geometry/axis.js" */
/** @import { Point } from "../geometry/boxes.js" */

import { pointAt, timeAt } from "../geometry/axis.js";
import { MINUTES_PER_DAY, parseTime } from "../geometry/wall-time.js";
import { closest, find, findAll, isRtl } from "./dom.js";
import { AXIS, dateOf, DAY, EVENT, focusableDays, STRIP } from "./marks.js";

/**
 * A time in an area, which is a day's cell, an all-day strip, a column of hours or a
 * timeline's row.
 * @typedef {{ area: HTMLElement, time: number }} Place
 */

/** @param {EventTarget | null} target */
export function areaOf(target) {
  return closest(target, AXIS) ?? closest(target, STRIP) ?? closest(target, DAY);
}

/**
 * The area that is in sight at a point, under any events.
 * @param {CalendarView} view
 * @param {Point} point
 * @returns {HTMLElement | null} Null outside the days, and on a ruler that covers them.
 */
export function areaAt(view, point) {
  const stack = document.elementsFromPoint(point.x, point.y);
  const top = stack.find((element) => !closest(element, EVENT));
  if (!top || !view.contains(top) || closest(top, ".cal-scale")) return null;
  if (!top.matches(".cal-column, .cal-line")) return areaOf(top);

  // The point is on the border or the margin around the areas.
  const strip = find(top, STRIP);
  return strip && point.y < strip.getBoundingClientRect().bottom ? strip : find(top, AXIS);
}

/**
 * All areas of one kind, in order.
 * @param {CalendarView} view
 * @param {Axis["kind"]} kind
 */
export function areasOf(view, kind) {
  if (kind === "cell") return focusableDays(view).map((day) => find(day, STRIP) ?? day);
  return findAll(view, AXIS).filter((area) => kindOf(area) === kind);
}

/**
 * @param {CalendarView} view
 * @param {HTMLElement} area
 * @returns {Axis}
 */
export function axisOf(view, area) {
  const { minutes } = area.dataset;
  const [firstMinute, lastMinute] = minutes?.split(" ").map(Number) ?? [0, MINUTES_PER_DAY];
  const kind = kindOf(area);
  const day = kind === "row" ? null : closest(area, DAY);
  const firstDate = day ? dateOf(day) : view.state.first;
  return {
    kind,
    box: area.getBoundingClientRect(),
    isRtl: isRtl(area),
    origin: parseTime(firstDate ?? ""),
    days: Number(area.dataset.days) || 1,
    firstMinute,
    minutesPerDay: lastMinute - firstMinute,
    step: minutes ? Number(view.state.snap) : MINUTES_PER_DAY,
  };
}

/**
 * The place in an area that is nearest to a point.
 * @param {CalendarView} view
 * @param {HTMLElement} area
 * @param {Point} point
 * @returns {Place}
 */
export function placeIn(view, area, point) {
  return { area, time: timeAt(axisOf(view, area), point) };
}

/**
 * @param {CalendarView} view
 * @param {Place} place
 */
export function pointOfPlace(view, place) {
  return pointAt(axisOf(view, place.area), place.time);
}

/**
 * @param {HTMLElement} area
 * @returns {Axis["kind"]}
 */
function kindOf(area) {
  if (Number(area.dataset.days) > 0) return "row";
  return area.matches(AXIS) ? "column" : "cell";
}
