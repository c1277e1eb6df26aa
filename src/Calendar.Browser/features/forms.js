// The ways into the editor. Its own script is loaded when the first form opens.

/** @import { CalendarView } from "../calendar/calendar-view.js" */
/** @import { Reply } from "../calendar/replies.js" */

import { noReply } from "../calendar/replies.js";
import { askScope } from "../calendar/scope.js";
import { describeEvent, isEditable } from "../markup/marks.js";
import { focusEventAt } from "./focus.js";
import { hideTooltip } from "./tooltip.js";

const EDITOR_SCRIPT = new URL("editor.js", import.meta.url).href;

/** @returns {Promise<typeof import("../editor.js") | null>} Null if it could not be fetched. */
export function loadEditor() {
  return import(EDITOR_SCRIPT).catch(() => null);
}

/**
 * The calendars whose form is open or on its way. A double click must not open two.
 * @type {WeakSet<CalendarView>}
 */
const opening = new WeakSet();

/** @param {CalendarView} view */
export function isFormOpen(view) {
  return opening.has(view);
}

/**
 * Tells listeners of a selected range. Unless one cancels that, it opens a new record's form.
 * @param {CalendarView} view
 * @param {{ start?: string, end?: string, slot?: string }} range
 */
export function selectRange(view, range) {
  const isWanted = view.emit("rangeselect", range);
  if (isWanted && range.start && "creates" in view.dataset) openForm(view, searchFor(view, range));
}

/**
 * @param {CalendarView} view
 * @param {HTMLElement} element An event.
 * @returns {boolean} Whether it has a form.
 */
export function openEvent(view, element) {
  // A page that knows of no versions does not say which events are locked.
  const isLocked = view.state.versions !== undefined && !isEditable(element);
  if (isLocked || !("opensEvents" in view.dataset)) return false;

  const { id, start } = describeEvent(element);
  openForm(view, searchFor(view, { id, start }));
  return true;
}

/**
 * @param {CalendarView} view
 * @param {string} search The query that names the form.
 */
export async function openForm(view, search) {
  if (opening.has(view)) return;

  opening.add(view);
  hideTooltip(view);
  const reply = await showForm(view, search);
  opening.delete(view);
  if (reply) await report(view, reply);
}

/**
 * @param {CalendarView} view
 * @param {string} search
 * @returns {Promise<Reply | null>} The last reply; null if the form was cancelled.
 */
async function showForm(view, search) {
  const [editor, reply] = await Promise.all([loadEditor(), view.ask("form/dialog", {}, search)]);
  if (view.signal.aborted) return null;

  // A host that shows a form of its own answers once that has closed.
  if (!reply.ok || reply.data.change) return reply;
  if (reply.text === "") return null;
  if (reply.data.needsScope) {
    const scope = await askScope(view);
    return scope ? showForm(view, `${search}&form.scope=${scope}`) : null;
  }

  return editor ? editor.showDialog(view, reply.text) : noReply(view.dataset);
}

/**
 * @param {CalendarView} view
 * @param {Reply} reply
 */
async function report(view, reply) {
  const { change, id, start } = reply.data;
  if (reply.status !== 0) await view.refresh();
  if (!reply.ok) {
    view.message.failWith(reply);
    return;
  }

  focusEventAt(view, start);
  view.message.tell(reply.detail);
  view.emit(change, { id, start });
}

/**
 * @param {CalendarView} view
 * @param {Record<string, string | undefined>} own
 */
function searchFor(view, own) {
  const { first, last } = view.state;
  const query = new URLSearchParams(location.search);
  for (const [name, value] of Object.entries({ ...own, first, last })) {
    if (value !== undefined) query.set(`form.${name}`, value);
  }
  return `?${query}`;
}
