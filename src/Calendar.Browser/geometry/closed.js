/** @import { Span } from "./spans.js" */
/** @import { Offset } from "./zone.js" */

import { toInstant } from "./zone.js";

/**
 * The times at which a slot is closed for one reason.
 * @typedef {object} Closed
 * @property {string} reason In words.
 * @property {[number, number][]} times Starts and exclusive ends, in minutes from 1970 in UTC.
 */

/**
 * The first reason that holds at some moment of a span. One with no length takes up its start.
 * @param {Closed[]} closed
 * @param {Span} span
 * @param {Offset[]} offsets
 * @returns {string} Empty if it is all open.
 */
export function closedReason(closed, span, offsets) {
  const start = toInstant(offsets, span.start);
  const end = Math.max(start + 1, toInstant(offsets, span.end));
  const met = closed.find(({ times }) => times.some(([from, to]) => from < end && to > start));
  return met?.reason ?? "";
}
