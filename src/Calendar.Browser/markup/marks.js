// What the script reads from a view's markup, ours or the user's. docs/web.md lists the same marks.

import { closest, findAll } from "./dom.js";

export const DAY = '[data-date]:not(.empty), [class*="calendar-day-"]';
export const EVENT = "[data-event-id]";
export const AXIS = "[data-minutes], [data-days]";

/** A control in an event's Razor content, which takes its own clicks. */
export const OWN_CONTROL = ".cal-content :is(a[href], button, input, label, select, textarea)";
export const SCROLLER = ".cal-scroll";

/** The list that "+N more" opens. It has a day's date, and is no day of the view. */
export const POPOVER = ".cal-popover";

/** A column's heading and all-day events. */
export const STRIP = ".cal-column > .cal-top";

/** The hours and headings that stay in view while a grid scrolls. */
export const RULER = ".cal-axis, .cal-column-head, .cal-scale";

/** @param {HTMLElement} day */
export function dateOf(day) {
  const fromClass = () => day.getAttribute("class")?.match(/calendar-day-(\S+)/)?.[1];
  return day.dataset.date ?? fromClass() ?? "";
}

/**
 * @param {HTMLElement} element
 * @returns {string | undefined} Empty for "no slot"; undefined if the view has no slots.
 */
export function slotOf(element) {
  return closest(element, "[data-slot]")?.dataset.slot;
}

/**
 * An event as listeners get it.
 * @param {HTMLElement} element
 */
export function describeEvent(element) {
  return { id: element.dataset.eventId, start: element.dataset.start, element };
}

/** @param {HTMLElement} element An event. */
export function isEditable(element) {
  return "editable" in element.dataset;
}

/**
 * The days that people can move the focus to.
 * @param {HTMLElement} view
 */
export function focusableDays(view) {
  return findAll(view, DAY).filter((day) => !day.closest(`[aria-hidden="true"], ${POPOVER}`));
}

/**
 * The events that people can move the focus to: those that are not folded away.
 * @param {HTMLElement} root
 */
export function focusableEvents(root) {
  return findAll(root, EVENT).filter((event) => !isFolded(event));
}

/**
 * Whether it is out of sight behind a "+N more".
 * @param {HTMLElement} element
 */
export function isFolded(element) {
  return element.matches(".cal-folded") && !element.offsetParent;
}

/**
 * A day as listeners get it.
 * @param {HTMLElement} day
 */
export function describeDay(day) {
  const meta = closest(day, "[data-meta]")?.dataset.meta;
  return { date: dateOf(day), slot: slotOf(day), element: day, meta };
}
