// Draws the popover of a "+N more". It counts as that day's cell, so its events can be dragged.

/** @import { CalendarView } from "../calendar/calendar-view.js" */

import { clamp } from "../geometry/boxes.js";
import { closest, create, find, showAt } from "../markup/dom.js";
import { dateOf, EVENT, POPOVER, slotOf, STRIP } from "../markup/marks.js";

/**
 * An event as DayEndpoint.cs writes it.
 * @typedef {object} DayEvent
 * @property {string} id
 * @property {string} title
 * @property {string} start
 * @property {string} timeText
 * @property {string | null} slot
 * @property {string | null} url
 * @property {string | null} color
 * @property {string | null} textColor
 * @property {boolean} isAllDay
 * @property {boolean} isCancelled
 */

/** Pixels between the popover and the window's edge. */
const GAP = 8;

/**
 * @param {CalendarView} view
 * @param {HTMLElement} day
 * @param {HTMLElement} link That day's "+N more".
 * @param {DayEvent[]} events All of that day's events.
 */
export function showPopover(view, day, link, events) {
  const popover = createPopover(view, day);
  const items = eventsBehind(link, events).map((event) => createItem(view, event));
  popover.append(create("ul", "", ...items));

  find(view, POPOVER)?.remove();
  (closest(link, ".cal") ?? view.frame).append(popover);
  showOver(popover, day.getBoundingClientRect().x, link.getBoundingClientRect().y);
  find(popover, EVENT)?.focus();
}

/**
 * Above a time grid, the link stands only for all-day events, and only for its column's slot.
 * @param {HTMLElement} link
 * @param {DayEvent[]} events
 */
function eventsBehind(link, events) {
  if (!closest(link, STRIP)) return events;

  const slot = slotOf(link);
  const isInColumn = (/** @type {DayEvent} */ event) =>
    slot === undefined || slot === (event.slot ?? "");
  return events.filter((event) => event.isAllDay && isInColumn(event));
}

/**
 * @param {CalendarView} view
 * @param {HTMLElement} day
 */
function createPopover(view, day) {
  const label = find(day, ":is(.cal-date, .cal-column-head) .cal-unseen")?.textContent;
  const heading = label ?? dateOf(day);
  const close = create("button", "cal-button", "×");
  const popover = create("div", "cal-popover", create("header", "", heading, close));

  close.type = "button";
  close.ariaLabel = view.dataset.close ?? "";
  close.popoverTargetElement = popover;

  const slot = slotOf(day);
  if (slot !== undefined) popover.dataset.slot = slot;
  popover.dataset.date = dateOf(day);
  popover.role = "dialog";
  popover.ariaLabel = heading;
  popover.popover = "auto";
  popover.addEventListener("toggle", () => {
    if (!popover.matches(":popover-open")) popover.remove();
  });
  return popover;
}

/**
 * @param {CalendarView} view
 * @param {DayEvent} event
 */
function createItem(view, event) {
  const title = create(event.url ? "a" : "span", "cal-title", event.title);
  if (event.url) title.setAttribute("href", event.url);

  const item = create("li", "cal-event", title, create("time", "", event.timeText));
  item.classList.toggle("cal-cancelled", event.isCancelled);
  item.style.setProperty("--color", event.color);
  item.style.setProperty("--text", event.textColor);
  item.title = `${event.title}\n${event.timeText}`;
  item.tabIndex = -1;
  item.dataset.eventId = event.id;
  item.dataset.start = event.start;

  // It has no handles, since its edges are no times.
  if (event.id in view.versions) item.dataset.editable = "";
  return item;
}

/**
 * As near to a point as the window allows.
 * @param {HTMLElement} popover
 * @param {number} x
 * @param {number} y
 */
function showOver(popover, x, y) {
  // It has a size only once it is shown.
  showAt(popover, { x: 0, y: 0 });
  const { width, height } = popover.getBoundingClientRect();
  showAt(popover, {
    x: clamp(x, GAP, document.documentElement.clientWidth - width - GAP),
    y: clamp(y - height / 2, GAP, innerHeight - height - GAP),
  });
}
