// Changing and asking for records from the page's own code. The work of a change is in editor.js.

/** @import { CalendarView } from "../calendar/calendar-view.js" */

import { loadEditor } from "./forms.js";

/** @param {CalendarView} view */
export async function requireEditor(view) {
  const editor = await loadEditor();
  if (!editor) throw new Error(view.dataset.noConnection);
  return editor;
}

/**
 * Asks for all of a day's events. The markup may have only some of them.
 * @param {CalendarView} view
 * @param {string} date
 */
export function requestDay(view, date) {
  const query = new URLSearchParams(location.search);
  query.set("day", date);
  return view.ask("day", { signal: view.signal }, `?${query}`);
}

/**
 * Changes the page's query, which every request of a mapped calendar carries.
 * @param {CalendarView} view
 * @param {Record<string, string | null>} parameters Null or empty takes one out.
 */
export function replaceQuery(view, parameters) {
  if (!view.transport?.keepsHistory)
    throw new Error("Only a mapped calendar has a query. Set the component's parameters instead.");

  const address = new URL(location.href);
  for (const [name, value] of Object.entries(parameters)) {
    if (`${value ?? ""}` === "") address.searchParams.delete(name);
    else address.searchParams.set(name, `${value}`);
  }
  history.replaceState(history.state, "", address);
}
