// In the script, a time is a count of wall-clock minutes from 1970, so no zone comes into it.

export const MINUTES_PER_HOUR = 60;
export const MINUTES_PER_DAY = 1440;
export const MINUTES_PER_WEEK = 7 * MINUTES_PER_DAY;
export const MILLISECONDS_PER_MINUTE = 60_000;

const DATE_LENGTH = "2026-06-09".length;
const DATE_AND_TIME_LENGTH = "2026-06-09T08:00".length;

/** @param {string} text An ISO date or time. Its seconds and any offset are left out. */
export function parseTime(text) {
  const toTheMinute = `${text}T00:00`.slice(0, DATE_AND_TIME_LENGTH);
  return Date.parse(`${toTheMinute}Z`) / MILLISECONDS_PER_MINUTE;
}

/** @param {string} text An ISO date or time. */
export function hasTimeOfDay(text) {
  return text.includes("T");
}

/**
 * A date whose UTC fields are those of the wall clock.
 * @param {number} time
 */
export function toUtcDate(time) {
  return new Date(time * MILLISECONDS_PER_MINUTE);
}

/**
 * @param {number} time
 * @returns {string} Such as 2026-06-09T08:00.
 */
export function formatTime(time) {
  return toUtcDate(time).toISOString().slice(0, DATE_AND_TIME_LENGTH);
}

/**
 * @param {number} time
 * @returns {string} Such as 2026-06-09.
 */
export function formatDate(time) {
  return formatTime(time).slice(0, DATE_LENGTH);
}

/** @param {number} time */
export function startOfDay(time) {
  return Math.floor(time / MINUTES_PER_DAY) * MINUTES_PER_DAY;
}

/** @param {number} time */
export function minuteOfDay(time) {
  return time - startOfDay(time);
}
