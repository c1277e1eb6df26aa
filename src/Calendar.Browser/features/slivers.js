// A sliver shows no text, but laying that text out is half the time that a crowded page takes.
// So a page that is turned to is drawn without it, and gets it just after, a column at a time.

import { find, findAll } from "../markup/dom.js";

/** With fewer slivers, a column's text takes no time to speak of. */
const CROWD = 50;

/** Before each column. It leaves time for a frame, and for the next click. */
const PAUSE_MILLISECONDS = 50;

/** What shows even in a sliver, such as the strip of its status. */
const MORE_THAN_TEXT = ".cal-sliver > :not(a, span, time)";

/** @param {HTMLElement} frame One that is about to be shown. */
export function deferSliverText(frame) {
  const columns = findAll(frame, ".cal-cards").filter(isCrowdOfText);
  for (const column of columns) column.toggleAttribute("data-deferred", true);
  releaseInTurn(columns);
}

/** @param {HTMLElement} column */
function isCrowdOfText(column) {
  const slivers = column.getElementsByClassName("cal-sliver");
  return slivers.length >= CROWD && !find(column, MORE_THAN_TEXT);
}

/** @param {HTMLElement[]} columns */
async function releaseInTurn(columns) {
  for (const column of columns) {
    await new Promise(requestAnimationFrame);
    await new Promise((resume) => setTimeout(resume, PAUSE_MILLISECONDS));
    column.removeAttribute("data-deferred");
  }
}
