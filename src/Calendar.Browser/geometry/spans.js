// The one calculation behind both the preview and the save. It starts from an event's real start
// and end, never from the piece that is drawn, and follows the rules that the server edits by.

/** @import { Offset } from "./zone.js" */

import { snapToStep } from "./snapping.js";
import {
  formatDate,
  formatTime,
  hasTimeOfDay,
  MILLISECONDS_PER_MINUTE,
  MINUTES_PER_DAY,
  parseTime,
} from "./wall-time.js";
import { toInstant, toWall } from "./zone.js";

/**
 * When an event is, on the wall clock. All-day, it runs from one midnight to another.
 * @typedef {object} Span
 * @property {number} start
 * @property {number} end The first minute after it; Infinity if it has no end.
 * @property {boolean} isAllDay
 */

/**
 * An event before an edit. Over a clock change, its length is not its end less its start.
 * @typedef {Span & { length: number }} EventSpan
 */

/**
 * @typedef {object} Rules
 * @property {number} step The minutes that times snap to.
 * @property {Offset[]} offsets
 * @property {boolean} canChangeAllDay
 * @property {boolean} hasWallClockEnds If so, none can be in a repeated hour's second pass.
 * @property {number} timedMinutes The length of an all-day event that is given a time.
 */

/**
 * @param {string} startText An event's data-start.
 * @param {number} length In minutes; Infinity if it has no end.
 * @param {Offset[]} offsets
 * @returns {EventSpan}
 */
export function eventSpan(startText, length, offsets) {
  const start = parseTime(startText);
  if (!hasTimeOfDay(startText)) return { start, end: start + length, isAllDay: true, length };

  // The text has an offset, which tells the two passes of a repeated hour apart.
  const written = Math.floor(Date.parse(startText) / MILLISECONDS_PER_MINUTE);
  const instant = Number.isNaN(written) ? toInstant(offsets, start) : written;
  return { start, end: toWall(offsets, instant + length), isAllDay: false, length };
}

/**
 * The event from another start. It keeps its elapsed length, or its number of days.
 * @param {EventSpan} event
 * @param {number} start
 * @param {Rules} rules
 * @returns {Span}
 */
export function movedTo(event, start, rules) {
  if (event.isAllDay) return { start, end: start + event.length, isAllDay: true };

  const snapped = snapToStep(start, event.start, rules.step);
  return snapped === event.start ? event : timedSpan(snapped, event.length, rules);
}

/**
 * The event with another end. It stops short of its start.
 * @param {EventSpan} event
 * @param {number} end
 * @param {number} unit The minutes that the end goes by: a step, or a day.
 * @param {Rules} rules
 * @returns {Span}
 */
export function withEnd(event, end, unit, rules) {
  const unitsTooEarly = end > event.start ? 0 : Math.floor((event.start - end) / unit) + 1;
  const settled = settle(end + unitsTooEarly * unit, event.end, event, rules);

  // An event that is shorter than a unit does not grow by being shortened.
  const isValid = settled > event.start && (unitsTooEarly === 0 || settled < event.end);
  return isValid ? { start: event.start, end: settled, isAllDay: event.isAllDay } : event;
}

/**
 * The event with another start and the same end. It stops short of its end.
 * @param {EventSpan} event
 * @param {number} start
 * @param {number} unit The minutes that the start goes by: a step, or a day.
 * @param {Rules} rules
 * @returns {Span}
 */
export function withStart(event, start, unit, rules) {
  const unitsTooLate = start < event.end ? 0 : Math.floor((start - event.end) / unit) + 1;
  const settled = settle(start - unitsTooLate * unit, event.start, event, rules);
  const isValid = settled < event.end && (unitsTooLate === 0 || settled > event.start);
  return isValid ? { start: settled, end: event.end, isAllDay: event.isAllDay } : event;
}

/**
 * @param {EventSpan} event
 * @param {Rules} rules
 */
export function canSwitchAllDay(event, rules) {
  return rules.canChangeAllDay && event.end !== Infinity;
}

/**
 * A timed event that is made all-day has one day.
 * @param {number} midnight
 * @returns {Span}
 */
export function allDaySpan(midnight) {
  return { start: midnight, end: midnight + MINUTES_PER_DAY, isAllDay: true };
}

/**
 * @param {number} start
 * @param {number} elapsed
 * @param {Rules} rules
 * @returns {Span}
 */
export function timedSpan(start, elapsed, { offsets, hasWallClockEnds }) {
  const instant = toInstant(offsets, start);
  const wallStart = toWall(offsets, instant);
  const end = toWall(offsets, instant + elapsed);

  // Such an end would be read back as the first pass, so the event keeps its length on the clock.
  const endsInSecondPass = toInstant(offsets, end) !== instant + elapsed;
  const keepsClockLength = hasWallClockEnds && endsInSecondPass;
  return { start: wallStart, end: keepsClockLength ? wallStart + elapsed : end, isAllDay: false };
}

/**
 * The last minute that a span takes up. One with no length takes up its start.
 * @param {Span} span
 */
export function lastMinuteOf(span) {
  return Math.max(span.start, span.end - 1);
}

/**
 * @param {Span} a
 * @param {Span} b
 */
export function isSameSpan(a, b) {
  return a.start === b.start && a.end === b.end && a.isAllDay === b.isAllDay;
}

/**
 * A span as the server takes it: times, or a first and a last date.
 * @param {Span} span
 * @returns {Record<string, string>}
 */
export function spanFields(span) {
  const to = span.isAllDay ? formatDate(span.start) : formatTime(span.start);
  if (span.end === Infinity) return { to };

  return { to, until: span.isAllDay ? formatDate(lastMinuteOf(span)) : formatTime(span.end) };
}

/**
 * A start or an end as it would be saved: on a step, and not in an hour that the clocks skip.
 * @param {number} time
 * @param {number} oldTime
 * @param {Span} event
 * @param {Rules} rules
 */
function settle(time, oldTime, event, { step, offsets }) {
  if (event.isAllDay) return time;
  return toWall(offsets, toInstant(offsets, snapToStep(time, oldTime, step)));
}
