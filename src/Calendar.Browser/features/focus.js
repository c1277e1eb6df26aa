// The days are one tab stop, and the events another. Arrow keys move within each.

/** @import { CalendarView } from "../calendar/calendar-view.js" */

import { editHint } from "../calendar/editable.js";
import { listen } from "../calendar/listen.js";
import { closest, find, findAll } from "../markup/dom.js";
import {
  dateOf,
  DAY,
  EVENT,
  focusableDays,
  isEditable,
  isFolded,
  POPOVER,
  SCROLLER,
  STRIP,
} from "../markup/marks.js";

/** Elements with a button's class that the keyboard would not reach by themselves. */
const PLAIN_BUTTON = '[class*="clndr-"][class*="-button"]:not(a[href], button)';

/** @param {HTMLElement} frame */
export function prepareTabStops(frame) {
  const days = focusableDays(frame);
  makeOneTabStop(days, days.find((day) => day.matches(".today")) ?? days[0]);

  const events = findAll(frame, EVENT);
  const firstUnfolded = events.find((event) => !event.matches(".cal-folded"));
  makeOneTabStop(events, firstUnfolded);

  for (const grid of findAll(frame, ".cal-grid")) grid.role = "grid";
  for (const picture of findAll(frame, "svg:has([data-date])")) picture.role = "group";
  for (const button of findAll(frame, PLAIN_BUTTON)) {
    button.tabIndex = 0;
    button.role ??= "button";
  }
}

/** @param {CalendarView} view */
export function watchFocus(view) {
  listen(view, "focusin", (event) => noteFocus(view, /** @type {HTMLElement} */ (event.target)));
}

/**
 * Keeps each tab stop on the day or event that last had the focus.
 * @param {CalendarView} view
 * @param {HTMLElement} element What has the focus.
 */
export function noteFocus(view, element) {
  const kind = [EVENT, DAY].find((selector) => element.matches(selector));
  if (!kind) return;

  // A popover has a stop of its own, so that the view keeps one when it closes.
  const root = closest(element, POPOVER) ?? view;
  makeOneTabStop(findAll(root, `:is(${kind})[tabindex="0"]`), element);

  const isBlankDay = kind === DAY && !element.textContent?.trim();
  if (isEditable(element)) element.ariaDescription = editHint(view, element);
  else if (isBlankDay) element.ariaLabel = dateOf(element);
}

/**
 * @param {CalendarView} view
 * @param {HTMLElement} [root] What the new frame will be in, if not the view.
 * @returns {() => void} Puts the focus on what stands in for its element in a new frame.
 */
export function rememberFocus(view, root = view) {
  const focused = /** @type {HTMLElement} */ (document.activeElement);
  const selectors = view.frame.contains(focused) ? standInsFor(focused) : [];
  return () => {
    const standIn = selectors.map((selector) => find(root, selector)).find(Boolean);
    if (standIn) unfolded(standIn).focus({ preventScroll: true });
  };
}

/**
 * The same, for a new frame of the same page. The focus follows an event that has moved, and stays
 * on the very link, or on the very one of a day's columns.
 * @param {CalendarView} view
 * @returns {() => void}
 */
export function rememberExactFocus(view) {
  const focused = /** @type {HTMLElement} */ (document.activeElement);
  if (!view.frame.contains(focused)) return () => {};

  const focusStandIn = rememberFocus(view);
  const selectors = [
    sameAttributes(focused, "data-event-id", "data-start"),
    sameAttributes(focused, "data-event-id"),
    sameAttributes(focused, "data-date"),
    sameAttributes(focused, "href", "class"),
    focused.matches(SCROLLER) ? SCROLLER : null,
  ].filter((selector) => selector !== null);
  const likes = selectors.map((selector) => ({
    selector,
    place: findAll(view, selector).indexOf(focused),
  }));

  return () => {
    const twins = likes.map(({ selector, place }) => findAll(view, selector)[place]);
    const twin = twins.find(Boolean);
    twin?.focus({ preventScroll: true });
    if (document.activeElement !== twin) focusStandIn();
  };
}

/**
 * Gives the focus to an event, unless the user has put it somewhere meanwhile.
 * @param {CalendarView} view
 * @param {string} start The event's data-start.
 */
export function focusEventAt(view, start) {
  const isUnclaimed =
    document.activeElement === document.body || view.frame.contains(document.activeElement);
  const event = find(view, `${EVENT}[data-start="${CSS.escape(start)}"]`);
  if (isUnclaimed && event) unfolded(event).focus();
}

/**
 * @param {HTMLElement} element
 * @returns {HTMLElement} The element, or the "+N more" that it is folded behind.
 */
function unfolded(element) {
  const strip = isFolded(element) ? closest(element, STRIP) : null;
  return (strip && find(strip, ".cal-more :is(a, summary)")) ?? element;
}

/**
 * @param {HTMLElement[]} elements
 * @param {HTMLElement | undefined} stop
 */
function makeOneTabStop(elements, stop) {
  for (const element of elements) element.tabIndex = -1;
  if (stop) stop.tabIndex = 0;
}

/**
 * @param {HTMLElement} element
 * @returns {string[]} Selectors, best first.
 */
function standInsFor(element) {
  const buttonClass = [...element.classList].find((name) => name.startsWith("clndr-"));
  const selectors = [
    sameAttributes(element, "data-event-id", "data-start"),
    sameAttributes(element, "data-start"),
    sameAttributes(element, "data-date"),
    sameAttributes(element, "data-zoom"),
    buttonClass ? `.${buttonClass}` : null,
    element.matches(".cal-heading-button") ? ".cal-heading-button" : null,
    element.matches(".cal-new") ? ".cal-new" : null,
    element.matches(".cal-view-link") ? ".cal-view-link[aria-current]" : null,
    `:is(${DAY})[tabindex="0"]`,
    "a[href]",
  ];
  return selectors.filter((selector) => selector !== null);
}

/**
 * @param {HTMLElement} element
 * @param {string[]} names
 * @returns {string | null} A selector; null if the element lacks one of the attributes.
 */
function sameAttributes(element, ...names) {
  if (!names.every((name) => element.hasAttribute(name))) return null;

  const valueOf = (/** @type {string} */ name) => CSS.escape(element.getAttribute(name) ?? "");
  return names.map((name) => `[${name}="${valueOf(name)}"]`).join("");
}
