/** @import { CalendarView } from "../calendar/calendar-view.js" */
/** @import { Reply } from "../calendar/replies.js" */
/** @import { Edit } from "./edit.js" */

import { offerButton } from "../calendar/messages.js";
import { askScope } from "../calendar/scope.js";
import { focusEventAt } from "../features/focus.js";
import { describeEvent } from "../markup/marks.js";

/**
 * An edit on its way to the server.
 * @typedef {object} Change
 * @property {Record<string, string>} fields
 * @property {"moved" | "resized"} eventName What listeners are told once it is saved.
 */

const TIMEOUT_MILLISECONDS = 30_000;
const CONFLICT = 409;

/** The version of a series ends in this. */
const SERIES_MARK = "*";

/**
 * Posts an edit, draws the page anew and says how it went.
 * @param {CalendarView} view
 * @param {Edit} edit
 * @param {Record<string, string>} newPlace The fields of its last preview.
 */
export async function saveEdit(view, edit, newPlace) {
  const { id = "", start = "" } = describeEvent(edit.element);
  const { first = "", last = "" } = view.state;
  const version = view.versions[id];
  const scope = version.endsWith(SERIES_MARK) ? await askScope(view) : "all";
  if (!scope) {
    edit.cancel();
    return;
  }

  const fields = { action: "place", id, start, version, scope, first, last, ...newPlace };
  const reply = await post(view, "edit", fields);

  // The focus follows the event by its start. The preview stays until the event is redrawn.
  if (isSaved(reply)) edit.element.dataset.start = reply.data.start;
  edit.allowRefresh();
  await redrawIfStale(view, reply);
  edit.end();
  report(view, reply, { fields, eventName: edit.grip === "whole" ? "moved" : "resized" });
}

/**
 * @param {CalendarView} view
 * @param {Reply} reply
 * @param {Change} change
 */
function report(view, reply, change) {
  if (!isSaved(reply)) {
    const editAlone = () => saveAlone(view, change);
    if (reply.data.worksAlone)
      view.message.fail(reply.detail, offerButton(view.dataset.onlyThis, editAlone));
    else reportFailure(view, reply);
    return;
  }

  const undoButton = offerButton(view.dataset.undo, () => undo(view, reply, change));
  undoButton.classList.add("cal-undo");
  view.message.tell(reply.detail, undoButton);
  tellListeners(view, reply, change, { from: change.fields.start, isUndo: false });
}

/**
 * @param {CalendarView} view
 * @param {Reply} reply
 */
function reportFailure(view, reply) {
  if (isTokenStale(view, reply)) view.message.fail(view.dataset.pageExpired ?? "");
  else view.message.failWith(reply);
}

/**
 * Sends an edit that its series could not follow again, for one occurrence.
 * @param {CalendarView} view
 * @param {Change} change
 */
async function saveAlone(view, change) {
  const fields = { ...change.fields, scope: "one" };
  const reply = await postFromMessage(view, "edit", fields);
  report(view, reply, { ...change, fields });
}

/**
 * @param {CalendarView} view
 * @param {Reply} saved The reply to the edit.
 * @param {Change} change
 */
async function undo(view, saved, change) {
  const reply = await postFromMessage(view, "edit/undo", { ticket: saved.data.ticket });
  if (!isSaved(reply)) {
    reportFailure(view, reply);
    return;
  }

  view.message.tell(reply.detail);
  tellListeners(view, reply, change, { from: saved.data.start, isUndo: true });
}

/**
 * The button that was pressed goes with its message, so the focus goes to the event.
 * @param {CalendarView} view
 * @param {string} path
 * @param {Record<string, string>} fields
 */
async function postFromMessage(view, path, fields) {
  view.message.hide();
  const reply = await post(view, path, fields);
  await redrawIfStale(view, reply);
  if (isSaved(reply)) focusEventAt(view, reply.data.start);
  return reply;
}

/**
 * @param {CalendarView} view
 * @param {Reply} reply
 * @param {Change} change
 * @param {{ from: string, isUndo: boolean }} origin
 */
function tellListeners(view, reply, { fields, eventName }, origin) {
  const { start, end, slot } = reply.data;
  view.emit(eventName, { id: fields.id, start, end, slot, scope: fields.scope, ...origin });
}

/**
 * @param {CalendarView} view
 * @param {Reply} reply
 */
async function redrawIfStale(view, reply) {
  const isStale = isSaved(reply) || reply.status === CONFLICT || isTokenStale(view, reply);
  if (isStale) await view.refresh();
}

/** @param {Reply} reply */
function isSaved(reply) {
  return reply.ok && Boolean(reply.data.start);
}

/**
 * A token is for one user, and is refused once they have signed out or in.
 * @param {CalendarView} view
 * @param {Reply} reply
 */
function isTokenStale(view, reply) {
  return reply.data.parameter !== undefined && reply.data.parameter === view.state.tokenName;
}

/**
 * @param {CalendarView} view
 * @param {string} path
 * @param {Record<string, string>} fields
 */
function post(view, path, fields) {
  const { tokenName, token = "" } = view.state;
  const body = new URLSearchParams(fields);
  if (tokenName) body.set(tokenName, token);

  const signal = AbortSignal.timeout(TIMEOUT_MILLISECONDS);
  return view.ask(path, { method: "POST", body, signal });
}
