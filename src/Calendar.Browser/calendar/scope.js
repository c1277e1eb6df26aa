/** @import { CalendarView } from "./calendar-view.js" */

import { findRequired } from "../markup/dom.js";

/**
 * Asks which occurrences of a series are meant.
 * @param {CalendarView} view
 * @returns {Promise<string>} Empty if the user thinks better of it.
 */
export function askScope(view) {
  const dialog = /** @type {HTMLDialogElement} */ (findRequired(view, "dialog.cal-dialog"));
  dialog.returnValue = "";
  dialog.showModal();
  return new Promise((resolve) => {
    dialog.addEventListener("close", () => resolve(dialog.returnValue), { once: true });
  });
}
