/** @import { CalendarView } from "./calendar-view.js" */
/** @import { Reply } from "./replies.js" */

import { request } from "./replies.js";

/**
 * What carries a calendar's requests.
 * @typedef {object} Transport
 * @property {(path: string, options: RequestInit, search: string) => Promise<Reply>} ask
 * @property {boolean} keepsHistory Whether the page's address follows the calendar.
 */

/**
 * A mapped calendar has an address. Any other is given a transport by the element around it.
 * @param {CalendarView} view
 * @returns {Transport | undefined} Undefined for markup that no component answers for yet.
 */
export function transportOf(view) {
  const { dataset } = view;
  if (dataset.root === undefined)
    return /** @type {{ transport?: Transport } | null} */ (view.parentElement)?.transport;

  return {
    ask: (path, options, search) => request(`${dataset.root}/${path}${search}`, options, dataset),
    keepsHistory: true,
  };
}
