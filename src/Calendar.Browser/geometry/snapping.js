import { formatDate, formatTime, minuteOfDay, MINUTES_PER_DAY, startOfDay } from "./wall-time.js";

/**
 * How far a time goes when it is dragged some way.
 * @param {number} time
 * @param {number} dragged In minutes.
 * @param {number} step The minutes to snap to.
 */
export function snapShift(time, dragged, step) {
  // A drag straight across keeps the time of day, so 15:20 is still 15:20 on another day.
  const wholeDays = Math.round(dragged / MINUTES_PER_DAY) * MINUTES_PER_DAY;
  if (Math.abs(dragged - wholeDays) < step / 2) return wholeDays;

  return nearestStep(time + dragged, step) - time;
}

/**
 * The rule that the server snaps by. A time that is whole steps of the day from the old one stays
 * as it is, and any other goes to the nearest step.
 * @param {number} time
 * @param {number} oldTime
 * @param {number} step
 */
export function snapToStep(time, oldTime, step) {
  const change = minuteOfDay(time) - minuteOfDay(oldTime);
  return change % step === 0 ? time : nearestStep(time, step);
}

/**
 * The start of the step that a time is in.
 * @param {number} time
 * @param {number} step
 */
export function floorToStep(time, step) {
  return startOfDay(time) + Math.floor(minuteOfDay(time) / step) * step;
}

/**
 * A range as listeners get it: a date end is included, and a timed end is not.
 * @param {number} start
 * @param {number} end The first minute after it.
 * @param {boolean} isTimed
 */
export function rangeText(start, end, isTimed) {
  if (isTimed) return { start: formatTime(start), end: formatTime(end) };
  return { start: formatDate(start), end: formatDate(end - 1) };
}

/**
 * Steps count from each midnight, and the last one of a day may be short.
 * @param {number} time
 * @param {number} step
 */
function nearestStep(time, step) {
  const minute = Math.round(minuteOfDay(time) / step) * step;
  return startOfDay(time) + Math.min(minute, MINUTES_PER_DAY);
}
