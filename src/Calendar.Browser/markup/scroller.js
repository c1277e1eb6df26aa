/** @import { Box, Point } from "../geometry/boxes.js" */

import { bottomOf, rightOf } from "../geometry/boxes.js";
import { find, isRtl } from "./dom.js";
import { SCROLLER, STRIP } from "./marks.js";

/** What stays in place at the top and at the side while the rest scrolls under it. */
const TOP_RULER = `${STRIP}, .cal-scale`;
const SIDE_RULER = ".cal-axis, .cal-row-head";

/** @returns {Box} */
export function windowBox() {
  const { clientWidth } = document.documentElement;
  return { x: 0, y: 0, width: clientWidth, height: innerHeight };
}

/**
 * The part of the window where a view's events are not hidden by its edges or its rulers.
 * @param {HTMLElement} view
 * @param {boolean} [withStrip] Whether the all-day strip counts as such a part.
 * @returns {Box}
 */
export function uncoveredBox(view, withStrip = false) {
  const scroller = find(view, SCROLLER);
  if (!scroller) return windowBox();

  const box = innerBoxOf(scroller);
  const topRuler = withStrip ? null : find(scroller, TOP_RULER);
  const top = Math.max(box.y, topRuler?.getBoundingClientRect().bottom ?? box.y);
  const sideWidth = find(scroller, SIDE_RULER)?.offsetWidth ?? 0;
  const left = isRtl(scroller) ? box.x : box.x + sideWidth;
  const right = isRtl(scroller) ? rightOf(box) - sideWidth : rightOf(box);
  return { x: left, y: top, width: right - left, height: bottomOf(box) - top };
}

/**
 * @param {HTMLElement} view
 * @param {Point} by
 */
export function scrollView(view, by) {
  find(view, SCROLLER)?.scrollBy({ left: by.x, top: by.y, behavior: "instant" });
}

/**
 * Goes to where the view opens, which is near now. It moves sideways only if that is out of sight.
 * @param {HTMLElement} view
 */
export function scrollToOpening(view) {
  const mark = find(view, ".cal-focus");
  if (!mark) return;

  find(view, SCROLLER)?.scrollTo(0, mark.offsetTop);
  const box = mark.getBoundingClientRect();
  const inSight = uncoveredBox(view);
  const fromStart = box.x - inSight.x;
  const fromEnd = rightOf(box) - rightOf(inSight);
  const isBeyond = isRtl(mark) ? fromStart < -1 : fromEnd > 1;
  if (isBeyond) scrollView(view, { x: isRtl(mark) ? fromEnd : fromStart, y: 0 });
}

/**
 * On a phone the links to the views scroll sideways. This brings the current one to their middle.
 * @param {HTMLElement} view
 */
export function scrollToViewLink(view) {
  const link = find(view, ".cal-view-link[aria-current]");
  const links = link?.parentElement;
  if (links) links.scrollBy({ left: middleOf(link) - middleOf(links), behavior: "instant" });
}

/** @param {Point} by */
export function scrollWindow(by) {
  scrollBy({ left: by.x, top: by.y, behavior: "instant" });
}

/** @param {HTMLElement} element */
function middleOf(element) {
  const { x, width } = element.getBoundingClientRect();
  return x + width / 2;
}

/**
 * Without its borders and scroll bars.
 * @param {HTMLElement} element
 * @returns {Box}
 */
function innerBoxOf(element) {
  const { x, y } = element.getBoundingClientRect();
  const { clientLeft, clientTop, clientWidth, clientHeight } = element;
  return { x: x + clientLeft, y: y + clientTop, width: clientWidth, height: clientHeight };
}
