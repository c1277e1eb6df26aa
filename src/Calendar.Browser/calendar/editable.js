// What the server says can be edited on a page. EditingJson.cs writes it.

/** @import { Closed } from "../geometry/closed.js" */
/** @import { EventSpan, Rules } from "../geometry/spans.js" */
/** @import { CalendarView } from "./calendar-view.js" */

import { eventSpan } from "../geometry/spans.js";
import { closest, findAll } from "../markup/dom.js";
import { EVENT } from "../markup/marks.js";
import { areaOf } from "../markup/places.js";

/**
 * @typedef {object} EditingFacts
 * @property {boolean} canResize
 * @property {Record<string, Editing>} kinds The same for each kind of a merged calendar's records.
 * @property {Record<string, number | null>} lengths In minutes, by id, or by id, "@" and start.
 * @property {Record<string, string>} slotLabels
 * @property {Record<string, string>} busySlots By id, for the records that can meet a closed time.
 * @property {Record<string, Closed[]>} closed By slot.
 */

/** @typedef {Rules & EditingFacts} Editing */

/**
 * Reads a new frame, and marks the events that can be dragged and the handles that each has.
 * @param {CalendarView} view
 * @param {HTMLElement} frame
 */
export function prepareEditing(view, frame) {
  view.versions = dictionary(JSON.parse(frame.dataset.versions ?? "{}"));
  const facts = JSON.parse(frame.dataset.editing ?? "{}");
  view.editing = {
    ...facts,
    ...facts.kinds?.[""],
    step: Number(frame.dataset.snap),
    lengths: dictionary(facts.lengths),
    slotLabels: dictionary(facts.slotLabels),
    busySlots: dictionary(facts.busySlots),
    closed: dictionary(facts.closed),
    kinds: dictionary({}),
  };
  for (const [kind, abilities] of Object.entries(facts.kinds ?? {}))
    view.editing.kinds[kind] = { ...view.editing, ...abilities };

  for (const pieces of editablePieces(view, frame)) {
    for (const piece of pieces) markPiece(view, piece, pieces);
  }
}

/**
 * What an edit of an event has to go by. In a merged calendar, its id starts with its kind.
 * @param {CalendarView} view
 * @param {HTMLElement} element
 * @returns {Editing}
 */
export function rulesOf(view, element) {
  const [kind] = idOf(element).split(":", 1);
  return view.editing.kinds[kind] ?? view.editing;
}

/**
 * An event's real start and end, whichever of its pieces is given.
 * @param {CalendarView} view
 * @param {HTMLElement} element
 * @returns {EventSpan}
 */
export function spanOf(view, element) {
  return eventSpan(element.dataset.start ?? "", lengthOf(view, element), view.editing.offsets);
}

/**
 * @param {HTMLElement} element
 * @param {"start" | "end"} edge
 */
export function hasHandle(element, edge) {
  return element.dataset.editable?.includes(edge) ?? false;
}

/**
 * How to edit an event with the keyboard, in words.
 * @param {CalendarView} view
 * @param {HTMLElement} element
 */
export function editHint(view, element) {
  const { hint = "", allDayHint } = view.dataset;
  const isInTimeGrid = closest(element, ".cal-column") !== null;
  return isInTimeGrid && rulesOf(view, element).canChangeAllDay ? `${hint} ${allDayHint}` : hint;
}

/**
 * @param {HTMLElement} element
 * @returns {string} The same for all pieces of one occurrence.
 */
export function keyOf(element) {
  return `${idOf(element)}@${element.getAttribute("data-start")}`;
}

/**
 * @param {CalendarView} view
 * @param {HTMLElement} frame
 * @returns {Iterable<HTMLElement[]>} The pieces of each occurrence, in order.
 */
function editablePieces(view, frame) {
  /** @type {Map<string, HTMLElement[]>} */
  const byKey = new Map();
  for (const element of findAll(frame, EVENT)) {
    const hasVersion = idOf(element) in view.versions;
    if (!hasVersion || !areaOf(element)) continue;

    const key = keyOf(element);
    const pieces = byKey.get(key) ?? [];
    pieces.push(element);
    byKey.set(key, pieces);
  }
  return byKey.values();
}

/**
 * The first and last visible pieces carry the handles, even if the event goes on out of sight.
 * @param {CalendarView} view
 * @param {HTMLElement} piece
 * @param {HTMLElement[]} pieces
 */
function markPiece(view, piece, pieces) {
  const handles = [];
  if (rulesOf(view, piece).canResize) {
    const isFirst = piece === pieces[0] || !piece.classList.contains("cal-before");
    const isLast = piece === pieces.at(-1) || !piece.classList.contains("cal-after");
    if (isFirst) handles.push("start");
    if (isLast && lengthOf(view, piece) !== Infinity) handles.push("end");
  }
  piece.setAttribute("data-editable", handles.join(" "));
}

/**
 * @param {CalendarView} view
 * @param {HTMLElement} element
 */
function lengthOf(view, element) {
  const { lengths } = view.editing;
  const key = keyOf(element);
  return lengths[key in lengths ? key : idOf(element)] ?? Infinity;
}

/**
 * This is asked of every event of a page, and an attribute is read faster than a dataset.
 * @param {HTMLElement} element
 */
function idOf(element) {
  return element.getAttribute("data-event-id") ?? "";
}

/**
 * With no prototype, a key such as "constructor" is not found by accident.
 * @param {object | undefined} entries
 */
function dictionary(entries) {
  return Object.assign(Object.create(null), entries);
}
