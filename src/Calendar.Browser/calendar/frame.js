// The frame is the part of a calendar that each page replaces.

/** @import { CalendarView } from "./calendar-view.js" */

import { prepareTitle } from "../features/date-picker.js";
import {
  noteFocus,
  prepareTabStops,
  rememberExactFocus,
  rememberFocus,
} from "../features/focus.js";
import { deferSliverText } from "../features/slivers.js";
import { hideTooltip, isTooltipShown, renewTooltip } from "../features/tooltip.js";
import { find, findAll, findRequired } from "../markup/dom.js";
import { applyBlockedStyles, parseHtml } from "../markup/html.js";
import { isFolded, SCROLLER } from "../markup/marks.js";
import { patch } from "../markup/patch.js";
import { scrollToOpening, scrollToViewLink } from "../markup/scroller.js";
import { prepareEditing } from "./editable.js";

/** Frames that agree in these show the same kind of view. */
const VIEW_FACTS = ["view", "parameter"];

/** Frames that agree in these show the same page. */
const PAGE_FACTS = [...VIEW_FACTS, "first", "last"];

/**
 * Shows a new frame. Of the same page, only what differs is changed. The focus stays, and so does
 * the scroll position if the view does.
 * @param {CalendarView} view
 * @param {string} html
 * @param {() => void} [restoreFocus]
 */
export function replaceFrame(view, html, restoreFocus = rememberFocus(view)) {
  view.edit?.end();
  const fresh = findRequired(parseHtml(html), ".cal-frame");
  prepareMarkup(view, fresh);

  if (agreeIn(PAGE_FACTS, view.frame, fresh)) {
    patch(view.frame, fresh);
    settle(view);
    renewTooltip(view);
  } else {
    turnPage(view, fresh);
  }

  const focused = /** @type {HTMLElement} */ (document.activeElement);
  if (view.frame.contains(focused) && !isFolded(focused)) noteFocus(view, focused);
  else restoreFocus();
}

/**
 * Puts in a newer frame of the same page, for someone who did nothing to get it.
 * @param {CalendarView} view
 * @param {string} html
 */
export function replaceFrameUnasked(view, html) {
  const hadTooltip = isTooltipShown(view);
  replaceFrame(view, html, rememberExactFocus(view));

  // Giving the focus back to an event brings up its tooltip.
  if (!hadTooltip) hideTooltip(view);
}

/**
 * Readies the frame that came with the page.
 * @param {CalendarView} view
 */
export function prepareFirstFrame(view) {
  prepareMarkup(view, view.frame);
  settle(view);
  scrollToOpening(view);
  scrollToViewLink(view);
}

/**
 * @param {CalendarView} view
 * @param {HTMLElement} fresh
 */
function turnPage(view, fresh) {
  const scroller = agreeIn(VIEW_FACTS, view.frame, fresh) ? find(view, SCROLLER) : null;
  const position = scroller && { left: scroller.scrollLeft, top: scroller.scrollTop };

  deferSliverText(fresh);
  view.frame.replaceWith(fresh);
  settle(view);
  if (position) find(view, SCROLLER)?.scrollTo(position);
  else scrollToOpening(view);
  scrollToViewLink(view);
}

/**
 * @param {string[]} facts
 * @param {HTMLElement} frame
 * @param {HTMLElement} other
 */
function agreeIn(facts, frame, other) {
  return facts.every((fact) => frame.dataset[fact] === other.dataset[fact]);
}

/**
 * Adds the script's own marks to the server's markup, which need not be in the page yet.
 * @param {CalendarView} view
 * @param {HTMLElement} frame
 */
function prepareMarkup(view, frame) {
  prepareEditing(view, frame);
  prepareTabStops(frame);
  prepareTitle(view, frame);
}

/**
 * The steps that need the frame to be in the page.
 * @param {CalendarView} view
 */
function settle(view) {
  // The calendar's culture may differ from one request to the next.
  view.lang = view.frame.lang;
  view.dir = view.frame.dir;

  applyBlockedStyles(view);
  view.select(view.selectedDate);
  updateParts(view);
}

/**
 * Fills in the titles and legends that the page has placed outside the calendar.
 * @param {CalendarView} view
 */
function updateParts(view) {
  const { name } = view.dataset;
  for (const part of findAll(document, "[data-cal-part]")) {
    const { calendar = name, calPart } = part.dataset;
    if (calendar !== name) continue;

    if (calPart === "legend") copyLegend(view, part);
    else part.textContent = view.frame.getAttribute(`data-${calPart}`);
  }
}

/**
 * @param {CalendarView} view
 * @param {HTMLElement} part
 */
function copyLegend(view, part) {
  const source = /** @type {HTMLTemplateElement} */ (findRequired(view, ".cal-legend-source"));
  part.replaceChildren(source.content.cloneNode(true));
  applyBlockedStyles(part);
}
