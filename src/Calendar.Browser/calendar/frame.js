// The frame is the part of a calendar that each page replaces.

/** @import { Point } from "../geometry/boxes.js" */
/** @import { CalendarView } from "./calendar-view.js" */

import { prepareTitle } from "../features/date-picker.js";
import { prepareTabStops, rememberExactFocus, rememberFocus } from "../features/focus.js";
import { hideTooltip, isTooltipShown } from "../features/tooltip.js";
import { find, findAll, findRequired } from "../markup/dom.js";
import { applyBlockedStyles, parseHtml } from "../markup/html.js";
import { SCROLLER } from "../markup/marks.js";
import { scrollToOpening } from "../markup/scroller.js";
import { prepareEditing } from "./editable.js";

/**
 * Puts in a new frame. The focus stays, and so does the scroll position if the view does.
 * @param {CalendarView} view
 * @param {string} html
 * @param {() => void} [restoreFocus]
 */
export function replaceFrame(view, html, restoreFocus = rememberFocus(view)) {
  view.edit?.end();
  const before = view.state;
  const scroller = find(view, SCROLLER);
  const position = scroller && { x: scroller.scrollLeft, y: scroller.scrollTop };

  view.frame.replaceWith(findRequired(parseHtml(html), ".cal-frame"));

  const isSameView = before.view === view.state.view && before.parameter === view.state.parameter;
  prepareFrame(view, isSameView ? position : null);
  restoreFocus();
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
 * Readies the server's markup for the script.
 * @param {CalendarView} view
 * @param {Point | null} position Where to scroll to; null for where the view opens.
 */
export function prepareFrame(view, position) {
  applyBlockedStyles(view);
  prepareEditing(view);
  prepareTabStops(view);
  prepareTitle(view);
  view.select(view.selectedDate);
  if (position) find(view, SCROLLER)?.scrollTo(position.x, position.y);
  else scrollToOpening(view);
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
