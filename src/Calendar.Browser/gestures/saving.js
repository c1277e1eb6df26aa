/** @import { CalendarView } from "../calendar/calendar-view.js" */
/** @import { Edit } from "./edit.js" */

import { findRequired } from "../markup/dom.js";
import { describeEvent } from "../markup/marks.js";

/**
 * The fields that tell the server what to do.
 * @typedef {{ action: "move" | "resize", by?: string, to?: string, slot?: string }} Change
 */

const TIMEOUT_MILLISECONDS = 30_000;
const CONFLICT = 409;

/** The version of a series ends in this. */
const SERIES_MARK = "*";

/**
 * Posts an edit, draws the page anew and says how it went.
 * @param {CalendarView} view
 * @param {Edit} edit
 * @param {Change} change
 */
export async function saveEdit(view, edit, change) {
  const { id = "", start = "" } = describeEvent(edit.element);
  const version = view.versions[id];
  const scope = version.endsWith(SERIES_MARK) ? await askScope(view) : "all";
  if (!scope) {
    edit.cancel();
    return;
  }

  const reply = await post(view, { id, start, version, scope, ...change });
  const saved = reply.ok && reply.data.start ? reply.data : null;

  // The focus follows the event by its start.
  if (saved) edit.element.dataset.start = saved.start;

  const isPageStale = saved || reply.status === CONFLICT;
  if (isPageStale && !view.ariaBusy) await view.refresh();
  edit.end();
  view.say(reply.detail, !saved);
  if (!saved) return;

  const detail = { id, from: start, start: saved.start, end: saved.end, slot: saved.slot, scope };
  view.emit(edit.isResize ? "resized" : "moved", detail);
}

/**
 * @param {CalendarView} view
 * @param {Record<string, string>} fields
 */
function post(view, fields) {
  const { tokenName = "", token = "" } = view.state;
  const body = new URLSearchParams({ [tokenName]: token, ...fields });
  const signal = AbortSignal.timeout(TIMEOUT_MILLISECONDS);
  return view.ask("edit", { method: "POST", body, signal });
}

/**
 * Asks which occurrences of a series are meant.
 * @param {CalendarView} view
 * @returns {Promise<string>} Empty if the user thinks better of it.
 */
function askScope(view) {
  const dialog = /** @type {HTMLDialogElement} */ (findRequired(view, "dialog.cal-dialog"));
  dialog.returnValue = "";
  dialog.showModal();
  return new Promise((resolve) => {
    dialog.addEventListener("close", () => resolve(dialog.returnValue), { once: true });
  });
}
