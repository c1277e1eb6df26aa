// What a drag means: from where an event was held, and where the pointer is now, to a span.

/** @import { Axis } from "./axis.js" */
/** @import { Point } from "./boxes.js" */
/** @import { EventSpan, Rules, Span } from "./spans.js" */

import {
  dayInside,
  dayOfShown,
  isShownTime,
  shownMinutesBefore,
  showsHours,
  timeAfterShown,
  timeAt,
} from "./axis.js";
import { floorToStep, snapShift } from "./snapping.js";
import {
  allDaySpan,
  canSwitchAllDay,
  lastMinuteOf,
  movedTo,
  timedSpan,
  withEnd,
  withStart,
} from "./spans.js";
import { minuteOfDay, MINUTES_PER_DAY, startOfDay } from "./wall-time.js";

/**
 * The part of an event that an edit moves.
 * @typedef {"whole" | "start" | "end"} Grip
 */

/**
 * How an event was taken hold of. It has no places in the window, which scrolling would outdate.
 * @typedef {object} Grab
 * @property {Grip} grip
 * @property {Axis["kind"]} kind What the event lay in.
 * @property {boolean} showsHours Whether that has hours.
 * @property {number} time The time under the pointer.
 * @property {Point} toEdge From the pointer to the edge whose handle it is on.
 */

/**
 * Where the pointer is.
 * @typedef {{ axis: Axis, point: Point }} Target
 */

/**
 * @param {EventSpan} event
 * @param {Grab} grab
 * @param {Target} target
 * @param {Rules} rules
 * @returns {Span | null} Null if the event cannot be dropped there.
 */
export function draggedSpan(event, grab, target, rules) {
  const byHours = !event.isAllDay && grab.showsHours && showsHours(target.axis);
  if (grab.grip === "whole") {
    if (crossesStrip(event, grab, target.axis)) return switchedSpan(event, target, rules);

    const start = byHours ? draggedStart(event, grab, target) : startByDays(event, grab, target);
    return movedTo(event, start, rules);
  }

  return byHours
    ? resizedByHours(event, grab, target, rules)
    : resizedByDays(event, grab.grip, target, rules);
}

/**
 * Whether a drag goes from the all-day strip into the hours, or the other way.
 * @param {Span} event
 * @param {Grab} grab
 * @param {Axis} axis
 */
function crossesStrip(event, grab, axis) {
  if (event.isAllDay) return grab.kind === "cell" && axis.kind === "column";
  return grab.kind === "column" && axis.kind === "cell";
}

/**
 * @param {EventSpan} event
 * @param {Target} target
 * @param {Rules} rules
 */
function switchedSpan(event, { axis, point }, rules) {
  if (!canSwitchAllDay(event, rules)) return null;
  if (!event.isAllDay) return allDaySpan(axis.origin);

  // The pointer may be a hair short of the line that it is meant to be on.
  const time = Math.round(timeAt(axis, point) + 1);
  const lastMinute = axis.firstMinute + axis.minutesPerDay - 1;
  const minute = floorToStep(Math.min(time - axis.origin, lastMinute), rules.step);
  return timedSpan(axis.origin + minute, rules.timedMinutes, rules);
}

/**
 * @param {Span} event
 * @param {Grab} grab
 * @param {Target} target
 */
function startByDays(event, grab, { axis, point }) {
  return event.start + dayOfShown(axis, timeAt(axis, point)) - dayOfShown(axis, grab.time);
}

/**
 * @param {Span} event
 * @param {Grab} grab
 * @param {Target} target
 */
function draggedStart(event, grab, { axis, point }) {
  const time = timeAt(axis, point);
  if (axis.kind !== "row" || !isShownTime(axis, event.start)) {
    return event.start + snapShift(event.start, time - grab.time, axis.step);
  }

  // Hidden hours take no room in a row, so the bar's start goes as many pixels as the pointer.
  const dragged = shownMinutesBefore(axis, time) - shownMinutesBefore(axis, grab.time);
  const start = timeAfterShown(axis, shownMinutesBefore(axis, event.start) + dragged);
  const snapped = event.start + snapShift(event.start, start - event.start, axis.step);
  return startOfNextDayIfLast(axis, snapped);
}

/**
 * The edge goes to the pointer, wherever the event really began or ended.
 * @param {EventSpan} event
 * @param {Grab} grab
 * @param {Target} target
 * @param {Rules} rules
 */
function resizedByHours(event, { grip, toEdge }, { axis, point }, rules) {
  const old = grip === "start" ? event.start : event.end;
  const time = timeAt(axis, { x: point.x + toEdge.x, y: point.y + toEdge.y });
  const snapped = old + snapShift(old, time - old, axis.step);
  if (snapped === old) return event;

  return grip === "start"
    ? withStart(event, startOfNextDayIfLast(axis, snapped), axis.step, rules)
    : withEnd(event, endOfDayBeforeIfFirst(axis, snapped), axis.step, rules);
}

/**
 * The first or last day changes, and the time of day does not.
 * @param {EventSpan} event
 * @param {"start" | "end"} grip
 * @param {Target} target
 * @param {Rules} rules
 */
function resizedByDays(event, grip, { axis, point }, rules) {
  const day = dayInside(axis, point, grip);
  if (grip === "start") {
    return withStart(event, day + minuteOfDay(event.start), MINUTES_PER_DAY, rules);
  }

  const shift = day - startOfDay(lastMinuteOf(event));
  return withEnd(event, event.end + shift, MINUTES_PER_DAY, rules);
}

/**
 * An end at the very start of a day ends with the day before.
 * @param {Axis} axis
 * @param {number} end
 */
function endOfDayBeforeIfFirst(axis, end) {
  const hiddenMinutes = MINUTES_PER_DAY - axis.minutesPerDay;
  return minuteOfDay(end - axis.firstMinute) === 0 ? end - hiddenMinutes : end;
}

/**
 * A start at the very end of a day starts with the next.
 * @param {Axis} axis
 * @param {number} start
 */
function startOfNextDayIfLast(axis, start) {
  const hiddenMinutes = MINUTES_PER_DAY - axis.minutesPerDay;
  const lastMinute = axis.firstMinute + axis.minutesPerDay;
  return minuteOfDay(start) === lastMinute % MINUTES_PER_DAY ? start + hiddenMinutes : start;
}
