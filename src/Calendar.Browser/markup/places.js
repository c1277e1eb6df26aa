// Joins the markup to the geometry: which time is where on the page.

/** @import { CalendarView } from "../calendar/calendar-view.js" */
/** @import { Arrow } from "../geometry/arrows.js" */
/** @import { Axis } from "../geometry/axis.js" */
/** @import { Point } from "../geometry/boxes.js" */

import { readingSign } from "../geometry/arrows.js";
import { pointAt, timeAt } from "../geometry/axis.js";
import { contains } from "../geometry/boxes.js";
import { MINUTES_PER_DAY, parseTime } from "../geometry/wall-time.js";
import { closest, findAll, isRtl, neighbor } from "./dom.js";
import { AXIS, dateOf, DAY } from "./marks.js";

/**
 * A time in an area, which is a day's cell, a column of hours or a timeline's row.
 * @typedef {{ area: HTMLElement, time: number }} Place
 */

/** @param {EventTarget | null} target */
export function areaOf(target) {
  return closest(target, AXIS) ?? closest(target, DAY);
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
 * The place under the pointer, or else the nearest in the area that it was last in.
 * @param {CalendarView} view
 * @param {HTMLElement} lastArea
 * @param {Point} point
 */
export function placeAt(view, lastArea, point) {
  const isUnder = (/** @type {HTMLElement} */ area) =>
    contains(area.getBoundingClientRect(), point);
  return placeIn(view, peersOf(view, lastArea).find(isUnder) ?? lastArea, point);
}

/**
 * @param {CalendarView} view
 * @param {Place} place
 */
export function pointOfPlace(view, place) {
  return pointAt(axisOf(view, place.area), place.time);
}

/**
 * The place one press of an arrow key away: a step along the axis, or the next area across it.
 * @param {CalendarView} view
 * @param {Place} place
 * @param {Arrow} arrow
 * @returns {Place}
 */
export function stepFrom(view, { area, time }, arrow) {
  const axis = axisOf(view, area);
  const isAlongAxis = axis.kind === (arrow.isSideways ? "row" : "column");
  if (isAlongAxis) return { area, time: time + readingSign(arrow, axis.isRtl) * axis.step };

  const next = neighbor(area, peersOf(view, area), arrow) ?? area;
  return { area: next, time: time + axisOf(view, next).origin - axis.origin };
}

/**
 * @param {HTMLElement} area
 * @returns {Axis["kind"]}
 */
function kindOf(area) {
  if (Number(area.dataset.days) > 0) return "row";
  return area.matches(AXIS) ? "column" : "cell";
}

/**
 * The areas of the same kind.
 * @param {CalendarView} view
 * @param {HTMLElement} area
 */
function peersOf(view, area) {
  return findAll(view, area.matches(AXIS) ? AXIS : DAY);
}
