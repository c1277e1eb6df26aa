/** @import { Span } from "../geometry/spans.js" */

import { lastMinuteOf } from "../geometry/spans.js";
import { MINUTES_PER_DAY, startOfDay, toUtcDate } from "../geometry/wall-time.js";

/** @type {Record<string, Intl.DateTimeFormatOptions>} */
const FORMATS = {
  longDay: { weekday: "long", month: "long", day: "numeric" },
  shortDay: { month: "short", day: "numeric" },
  clock: { timeStyle: "short" },
};

/**
 * A span in full, for screen readers.
 * @param {Span} span
 * @param {string} language
 * @param {string} allDay The words for "all day".
 */
export function spokenSpan(span, language, allDay) {
  const day = formatter(FORMATS.longDay, language);
  if (span.isAllDay) return `${dayRange(span, day)}, ${allDay}`;

  const clock = formatter(FORMATS.clock, language);
  const moment = (/** @type {number} */ time) => `${day(time)}, ${clock(time)}`;
  return `${moment(span.start)} – ${endText(span.end, isOneDay(span) ? clock : moment)}`;
}

/**
 * A span in brief, for its preview. It has dates only where the times leave them in doubt.
 * @param {Span} span
 * @param {string} language
 */
export function briefSpan(span, language) {
  const day = formatter(FORMATS.shortDay, language);
  if (span.isAllDay) return isOneDay(span) ? "" : dayRange(span, day);

  const clock = formatter(FORMATS.clock, language);
  const moment = (/** @type {number} */ time) => `${day(time)} ${clock(time)}`;
  const format = span.end - span.start < MINUTES_PER_DAY ? clock : moment;
  return `${format(span.start)} – ${endText(span.end, format)}`;
}

/**
 * @param {Intl.DateTimeFormatOptions} options
 * @param {string} language
 * @returns {(time: number) => string}
 */
function formatter(options, language) {
  const format = new Intl.DateTimeFormat(language, {
    ...options,
    timeZone: "UTC",
    calendar: "gregory",
  });
  return (time) => format.format(toUtcDate(time));
}

/** @param {Span} span */
function isOneDay(span) {
  return startOfDay(span.start) === startOfDay(lastMinuteOf(span));
}

/**
 * @param {Span} span
 * @param {(time: number) => string} day
 */
function dayRange(span, day) {
  if (isOneDay(span)) return day(span.start);
  return `${day(span.start)} – ${endText(lastMinuteOf(span), day)}`;
}

/**
 * @param {number} end
 * @param {(time: number) => string} format
 */
function endText(end, format) {
  return end === Infinity ? "…" : format(end);
}
