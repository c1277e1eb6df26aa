/** @import { Box, Point } from "./boxes.js" */

import { clamp, rightOf } from "./boxes.js";
import { minuteOfDay, MINUTES_PER_DAY, startOfDay } from "./wall-time.js";

/**
 * How time lies in a part of a view.
 * @typedef {object} Axis
 * @property {"cell" | "column" | "row"} kind A day's cell has one time all over. Time runs down a
 *   column, and along a row in the direction of reading.
 * @property {Box} box
 * @property {boolean} isRtl
 * @property {number} origin The midnight that its first day begins with.
 * @property {number} days
 * @property {number} firstMinute The first minute that it shows of each day.
 * @property {number} minutesPerDay How many minutes it shows of each day, maybe past midnight.
 * @property {number} step The minutes that edits snap to: a whole day if it shows no hours.
 */

/** Keeps a point on the far edge inside the last day. */
const JUST_UNDER_ALL = 1 - 1e-9;

/** An edge that is no further than this into a day is barely in it. */
const BARELY_PIXELS = 8;

/** @param {Axis} axis */
export function showsHours(axis) {
  return axis.step < MINUTES_PER_DAY;
}

/**
 * The time at a point, or at the nearest point of the axis. With no hours, it is a midnight.
 * @param {Axis} axis
 * @param {Point} point
 */
export function timeAt(axis, point) {
  const share = clamp(shareAt(axis, point), 0, JUST_UNDER_ALL);
  const time = timeAfterShown(axis, share * axis.days * axis.minutesPerDay);
  return showsHours(axis) ? time : startOfDay(time);
}

/**
 * The first or last day of an event whose edge is dragged to a point. An edge that is barely into a
 * day does not take that day.
 * @param {Axis} axis
 * @param {Point} point
 * @param {"start" | "end"} edge
 * @returns {number} The day's midnight.
 */
export function dayInside(axis, point, edge) {
  if (axis.kind === "column") return axis.origin;

  const dayWidth = axis.box.width / axis.days;
  const margin = Math.min(BARELY_PIXELS, dayWidth / 4);
  const inside = pixelsAlong(axis, point) + (edge === "start" ? margin : -margin);
  return axis.origin + Math.floor(inside / dayWidth) * MINUTES_PER_DAY;
}

/**
 * Whether a time of any day is in the hours that the axis shows.
 * @param {Axis} axis
 * @param {number} time
 */
export function isShownTime(axis, time) {
  return minuteOfDay(time - axis.firstMinute) < axis.minutesPerDay;
}

/**
 * The midnight of the day whose hours a shown time is in. Past midnight, that is the day before.
 * @param {Axis} axis
 * @param {number} time
 */
export function dayOfShown(axis, time) {
  return startOfDay(time - axis.firstMinute);
}

/**
 * The time that comes after so many shown minutes. It is the reverse of shownMinutesBefore.
 * @param {Axis} axis
 * @param {number} shownMinutes
 */
export function timeAfterShown(axis, shownMinutes) {
  const days = Math.floor(shownMinutes / axis.minutesPerDay);
  const minute = axis.firstMinute + shownMinutes - days * axis.minutesPerDay;
  return axis.origin + days * MINUTES_PER_DAY + minute;
}

/**
 * Where a time is: on a column's left edge, on a row's top edge, or at a cell's corner.
 * @param {Axis} axis
 * @param {number} time
 * @returns {Point}
 */
export function pointAt(axis, time) {
  const { box } = axis;
  if (axis.kind === "cell") return { x: box.x, y: box.y };

  if (axis.kind === "column") {
    const share = (time - axis.origin - axis.firstMinute) / axis.minutesPerDay;
    return { x: box.x, y: box.y + share * box.height };
  }

  const share = shownMinutesBefore(axis, time) / (axis.days * axis.minutesPerDay);
  return { x: box.x + (axis.isRtl ? 1 - share : share) * box.width, y: box.y };
}

/**
 * How far along the axis a point is, from 0 to 1 if it is on it.
 * @param {Axis} axis
 * @param {Point} point
 */
function shareAt(axis, point) {
  const { kind, box } = axis;
  if (kind === "cell") return 0;
  return kind === "column" ? (point.y - box.y) / box.height : pixelsAlong(axis, point) / box.width;
}

/**
 * How far a point is from the side where reading starts.
 * @param {Axis} axis
 * @param {Point} point
 */
function pixelsAlong({ box, isRtl }, point) {
  return isRtl ? rightOf(box) - point.x : point.x - box.x;
}

/**
 * Hidden hours take no room in a row, so they do not count.
 * @param {Axis} axis
 * @param {number} time
 */
export function shownMinutesBefore(axis, time) {
  const sinceFirst = time - axis.origin - axis.firstMinute;
  const days = Math.floor(sinceFirst / MINUTES_PER_DAY);
  const intoDay = sinceFirst - days * MINUTES_PER_DAY;
  return days * axis.minutesPerDay + Math.min(intoDay, axis.minutesPerDay);
}
