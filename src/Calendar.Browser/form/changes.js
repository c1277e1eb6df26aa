// Adds and removes records for the page's own code. Each is a post of the editor's form, so the
// server checks it as it checks a person's.

/** @import { CalendarView } from "../calendar/calendar-view.js" */
/** @import { Reply } from "../calendar/replies.js" */

import { findAll } from "../markup/dom.js";
import { parseHtml } from "../markup/html.js";

/**
 * @typedef {object} NewEvent
 * @property {string} start A date, or a time such as 2026-06-09T08:00 in the zone that is shown.
 * @property {string} [end] A date is included, and a time is not.
 * @property {string} [slot]
 * @property {Record<string, string | number | boolean | null>} [item] The record's other members.
 */

/**
 * @typedef {object} OldEvent
 * @property {string} id
 * @property {string} start As the calendar's events and methods give it.
 * @property {"one" | "following" | "all"} [scope] How much of a series. By default, one event.
 */

/** The server asks before it stores the same record twice, unless it is told that many are known. */
const ANY_NUMBER_OF_TWINS = `${2 ** 31 - 1}`;

const EVERY_DIGIT = { useGrouping: false, maximumFractionDigits: 20, numberingSystem: "latn" };

/**
 * @param {CalendarView} view
 * @param {NewEvent[]} events
 */
export function addEvents(view, events) {
  return changeEach(view, events, ({ start, end, slot, item = {}, ...others }) => {
    const [stray] = Object.keys(others);
    if (stray) throw new TypeError(`An event has no '${stray}'. A record's members go in 'item'.`);

    const members = Object.entries(item).map(([name, value]) => [
      `item.${name}`,
      textOf(value, view.lang),
    ]);
    const fields = { action: "save", twins: ANY_NUMBER_OF_TWINS };
    return post(view, { start, end, slot }, { ...Object.fromEntries(members), ...fields });
  });
}

/**
 * @param {CalendarView} view
 * @param {OldEvent[]} events
 */
export function removeEvents(view, events) {
  return changeEach(view, events, ({ id, start, scope = "one" }) => {
    if (id === undefined || !start) throw new TypeError("An event needs its 'id' and its 'start'.");
    return post(view, { id, start }, { action: "delete-confirmed", scope });
  });
}

/**
 * Stops at the first that is refused. Those before it stay, and are drawn and told of.
 * @template Given
 * @param {CalendarView} view
 * @param {Given[]} events
 * @param {(event: Given) => Promise<Reply>} change
 */
async function changeEach(view, events, change) {
  const stored = [];
  try {
    for (const event of events) {
      const reply = await change(event);
      if (!reply.data.change) throw new Error(reasonOf(reply), { cause: event });
      stored.push(reply.data);
    }
  } finally {
    await view.refresh();
    for (const { change, id, start } of stored) view.emit(change, { id, start });
  }
}

/**
 * @param {CalendarView} view
 * @param {Record<string, string | undefined>} address Which form is meant.
 * @param {Record<string, string>} fields
 */
function post(view, address, fields) {
  const { first, last, tokenName, token = "" } = view.state;
  const query = new URLSearchParams(location.search);
  for (const [name, value] of Object.entries({ ...address, first, last })) {
    if (value !== undefined && value !== null) query.set(`form.${name}`, value);
  }

  const body = new URLSearchParams({ ...fields, direct: "true" });
  if (tokenName) body.set(tokenName, token);
  return view.ask("form/dialog", { method: "POST", body }, `?${query}`);
}

/**
 * A value as a form posts it, where a number is in the calendar's culture, and a box that is not
 * checked is empty.
 * @param {string | number | boolean | null} value
 * @param {string} language
 */
function textOf(value, language) {
  if (typeof value === "number") return value.toLocaleString(language, EVERY_DIGIT);
  return value === false ? "" : `${value ?? ""}`;
}

/**
 * A form that comes back has its faults in it. Those of fields come after their labels.
 * @param {Reply} reply
 */
function reasonOf(reply) {
  const faults = findAll(parseHtml(reply.data.detail ? "" : reply.text), ".cal-error");
  const reasons = faults.map((fault) => {
    const label = fault.closest(".cal-field")?.querySelector("label");
    return label ? `${label.textContent}: ${fault.textContent}` : fault.textContent;
  });
  return reasons.join("\n") || reply.detail;
}
