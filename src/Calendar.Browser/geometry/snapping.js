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
  if (step === MINUTES_PER_DAY || Math.abs(dragged - wholeDays) < step / 2) return wholeDays;

  // Keys move by whole steps, which keeps the odd minutes too.
  if (dragged % step === 0) return dragged;

  const dropped = time + dragged;
  const snapped = startOfDay(dropped) + Math.round(minuteOfDay(dropped) / step) * step;
  return Math.round(snapped - time);
}

/**
 * The start of the step that a time is in.
 * @param {number} time
 * @param {number} step
 */
export function floorToStep(time, step) {
  return Math.floor(time / step) * step;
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
