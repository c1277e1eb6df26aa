// "+N more" lists a day's events in a popover. What draws it is loaded on demand, in editor.js.

/** @import { CalendarView } from "../calendar/calendar-view.js" */

import { noReply } from "../calendar/replies.js";
import { closest } from "../markup/dom.js";
import { dateOf, DAY } from "../markup/marks.js";
import { loadEditor } from "./forms.js";
import { requestDay } from "./records.js";
import { hideTooltip } from "./tooltip.js";

/**
 * All of a day's events, of which the markup may have only some.
 * @param {CalendarView} view
 * @param {string} date
 * @returns {Promise<Record<string, any> | null>} Null if that failed, which the user has been told.
 */
export async function askForDay(view, date) {
  const reply = await requestDay(view, date);
  if (reply.data.events) return reply.data;

  if (!view.signal.aborted) view.message.failWith(reply);
  return null;
}

/**
 * @param {CalendarView} view
 * @param {HTMLElement} link A "+N more" in a day.
 */
export async function openPopover(view, link) {
  const day = /** @type {HTMLElement} */ (closest(link, DAY));
  const [editor, answer] = await Promise.all([loadEditor(), askForDay(view, dateOf(day))]);
  if (!answer || !link.isConnected) return;
  if (!editor) {
    view.message.failWith(noReply(view.dataset));
    return;
  }

  editor.showPopover(view, day, link, answer.events);

  // The focus brings up the event's tooltip, which would cover the heading.
  hideTooltip(view);
}
