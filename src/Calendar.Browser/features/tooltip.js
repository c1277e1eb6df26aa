/** @import { CalendarView } from "../calendar/calendar-view.js" */

import { listen } from "../calendar/listen.js";
import { closest, find, findAll, findRequired, showAt } from "../markup/dom.js";
import { describeEvent, EVENT, POPOVER } from "../markup/marks.js";

/** Pixels between the tooltip and its event, or the window's edge. */
const GAP = 4;

/**
 * Shows an event's title attribute on hover and on focus.
 * @param {CalendarView} view
 */
export function watchTooltips(view) {
  const show = (/** @type {Event} */ event) => showTooltip(view, closest(event.target, EVENT));
  const hide = () => hideTooltip(view);
  const hideOnEscape = (/** @type {KeyboardEvent} */ event) => {
    if (event.key === "Escape") hide();
  };

  listen(view, "pointerover", show);
  listen(view, "focusin", show);
  listen(view, "pointerleave", hide);
  listen(view, "focusout", hide);
  listen(view, "wheel", hide);
  listen(view, "keydown", hideOnEscape, { target: document });
  view.addEventListener("calendar:navigate", hide, { signal: view.signal });
}

/** @param {CalendarView} view */
export function hideTooltip(view) {
  tooltipOf(view).togglePopover(false);
}

/**
 * Keeps an open tooltip true to its event, which may have changed in place or gone.
 * @param {CalendarView} view
 */
export function renewTooltip(view) {
  const focused = view.contains(document.activeElement) ? document.activeElement : null;
  const element = find(view, `${EVENT}:hover`) ?? closest(focused, EVENT);
  if (isTooltipShown(view)) showTooltip(view, element);
}

/** @param {CalendarView} view */
export function isTooltipShown(view) {
  return tooltipOf(view).matches(":popover-open");
}

/** @param {CalendarView} view */
function tooltipOf(view) {
  return findRequired(view, ".cal-tooltip");
}

/**
 * @param {CalendarView} view
 * @param {HTMLElement | null} element An event.
 */
function showTooltip(view, element) {
  if (!element || view.edit) {
    hideTooltip(view);
    return;
  }

  const tooltip = tooltipOf(view);
  tooltip.textContent = takeTitle(element);
  if (isListedWhole(element)) tooltip.replaceChildren();

  const isWanted = view.emit("tooltip", { ...describeEvent(element), tooltip });
  if (isWanted && tooltip.hasChildNodes()) showBeside(tooltip, element.getBoundingClientRect());
  else hideTooltip(view);
}

/**
 * A popover's row says all that its tooltip would, unless some of it is cut off.
 * @param {HTMLElement} element
 */
function isListedWhole(element) {
  const isWhole = (/** @type {Element} */ part) => part.scrollWidth <= part.clientWidth;
  return closest(element, POPOVER) !== null && [...element.children].every(isWhole);
}

/**
 * Removes the title attributes, or the browser's own tooltip would lie on top of ours.
 * @param {HTMLElement} element
 */
function takeTitle(element) {
  element.dataset.tooltip ??= element.title;
  for (const titled of [element, ...findAll(element, "[title]")]) titled.removeAttribute("title");
  return element.dataset.tooltip;
}

/**
 * Above the event if there is room, and otherwise below it.
 * @param {HTMLElement} tooltip
 * @param {DOMRect} box
 */
export function showBeside(tooltip, box) {
  // It has a size only once it is shown.
  showAt(tooltip, { x: 0, y: 0 });
  const { width, height } = tooltip.getBoundingClientRect();

  const x = Math.max(GAP, Math.min(box.x, innerWidth - width - GAP));
  const above = box.y - height - GAP;
  const below = Math.min(box.bottom + GAP, innerHeight - height);
  showAt(tooltip, { x, y: above > GAP ? above : below });
}
