// The calendar's zone, as the server has it. The browser's own zone never comes into it.

/**
 * An offset from UTC, and the instant from which it holds. Both are in minutes.
 * @typedef {{ since: number, offset: number }} Offset
 */

/**
 * @param {Offset[]} offsets In order, and never empty.
 * @param {number} instant Minutes from 1970 in UTC.
 */
export function toWall(offsets, instant) {
  const current = offsets.findLast(({ since }) => since <= instant) ?? offsets[0];
  return instant + current.offset;
}

/**
 * A skipped time moves forward by the gap; a repeated time means the first.
 * @param {Offset[]} offsets In order, and never empty.
 * @param {number} time
 */
export function toInstant(offsets, time) {
  let current = offsets[0];
  for (const next of offsets.slice(1)) {
    // The old offset holds until the clocks have passed the change by both offsets.
    if (time < next.since + Math.max(current.offset, next.offset)) break;
    current = next;
  }
  return time - current.offset;
}
