import { toUtcDate } from "../geometry/wall-time.js";

/** @type {Intl.DateTimeFormatOptions} */
const DAY_FORMAT = {
  timeZone: "UTC",
  calendar: "gregory",
  weekday: "long",
  month: "long",
  day: "numeric",
};

/** @type {Intl.DateTimeFormatOptions} */
const CLOCK_FORMAT = { timeZone: "UTC", timeStyle: "short" };

/**
 * @param {number} time
 * @param {string} language
 */
export function dayLabel(time, language) {
  return toUtcDate(time).toLocaleDateString(language, DAY_FORMAT);
}

/**
 * @param {number} time
 * @param {string} language
 */
export function clockLabel(time, language) {
  return toUtcDate(time).toLocaleTimeString(language, CLOCK_FORMAT);
}
