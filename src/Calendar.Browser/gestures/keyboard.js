/** @import { CalendarView } from "../calendar/calendar-view.js" */

import { listen } from "../calendar/listen.js";
import { selectRange } from "../features/forms.js";
import { arrowOf, readingSign } from "../geometry/arrows.js";
import { closest, find, hasModifier, isRtl, neighbor } from "../markup/dom.js";
import {
  DAY,
  EVENT,
  focusableDays,
  focusableEvents,
  isEditable,
  POPOVER,
} from "../markup/marks.js";
import { pickUp, steer } from "./keyboard-edit.js";
import { markDays, unmarkDays } from "./range-selection.js";

const TAKES_KEYS = `${DAY}, ${EVENT}, [role="button"]`;

/** @param {CalendarView} view */
export function watchKeys(view) {
  const keys = new Keys(view);

  listen(view, "keydown", (event) => {
    // An edit by pointer has its own keys.
    if (view.edit && (view.edit.isSent || !view.edit.isByKeys)) return;

    const isHandled = view.edit ? steer(view, view.edit, event) : keys.handle(event);
    if (isHandled) event.preventDefault();
  });

  listen(view, "focusout", (event) => {
    const { edit } = view;
    if (edit?.element === closest(event.target, EVENT) && edit.isByKeys && !edit.isSent)
      edit.cancel();
  });
}

/** What keys do while nothing is being edited. */
class Keys {
  #view;

  /**
   * The day where a range that is being selected began.
   * @type {HTMLElement | null}
   */
  #rangeStart = null;

  /** @param {CalendarView} view */
  constructor(view) {
    this.#view = view;
  }

  /**
   * @param {KeyboardEvent} event
   * @returns {boolean} Whether the key meant something.
   */
  handle(event) {
    const view = this.#view;
    const target = /** @type {HTMLElement} */ (event.target);
    const { key } = event;
    const takesKeys = target.matches(TAKES_KEYS);

    // An event that was moved may have left the focus on the "+N more" that hides it.
    if (isUndo(event) && (takesKeys || closest(target, ".cal-more"))) return pressUndo(view);
    if (!takesKeys || hasModifier(event)) return false;

    if (key === " " && isEditable(target)) pickUp(view, target);
    else if (key === "Enter" && this.#rangeStart?.isConnected)
      this.#selectRange(this.#rangeStart, target);
    else if (key === "Enter" || key === " ") click(target);
    else if (key === "PageDown") view.forward();
    else if (key === "PageUp") view.back();
    else if (key === "Home" || key === "End" || arrowOf(key)) this.#moveFocus(target, event);
    else return false;
    return true;
  }

  /**
   * @param {HTMLElement} target
   * @param {KeyboardEvent} event
   */
  #moveFocus(target, { key, shiftKey }) {
    const view = this.#view;
    const isEvent = target.matches(EVENT);
    const peers = isEvent ? focusableEvents(closest(target, POPOVER) ?? view) : focusableDays(view);
    const next = nextFocus(target, peers, key);

    const extendsRange = shiftKey && !isEvent;
    this.#rangeStart = extendsRange ? (this.#rangeStart ?? target) : null;
    if (this.#rangeStart) markDays(view, this.#rangeStart, next ?? target);
    else unmarkDays(view);
    next?.focus();
  }

  /**
   * @param {HTMLElement} from
   * @param {HTMLElement} to
   */
  #selectRange(from, to) {
    selectRange(this.#view, markDays(this.#view, from, to));
    this.#rangeStart = null;
    unmarkDays(this.#view);
  }
}

/**
 * @param {HTMLElement} target
 * @param {HTMLElement[]} peers
 * @param {string} key Home, End or an arrow.
 * @returns {HTMLElement | undefined}
 */
function nextFocus(target, peers, key) {
  const arrow = arrowOf(key);
  if (!arrow) return key === "Home" ? peers[0] : peers.at(-1);

  // Events may lie on one another, so up and down reach them in their order.
  const nextInOrder = peers[peers.indexOf(target) + readingSign(arrow, isRtl(target))];
  if (target.matches(EVENT) && !arrow.isSideways) return nextInOrder;

  return neighbor(target, peers, arrow) ?? nextInOrder;
}

/**
 * Clicks an event's link, or else the element itself.
 * @param {HTMLElement} element
 */
function click(element) {
  const link = element.matches(EVENT) ? find(element, "a[href]") : null;
  (link ?? element).dispatchEvent(new MouseEvent("click", { bubbles: true, cancelable: true }));
}

/** @param {KeyboardEvent} event */
function isUndo({ key, ctrlKey, metaKey, shiftKey }) {
  return key === "z" && (ctrlKey || metaKey) && !shiftKey;
}

/**
 * @param {CalendarView} view
 * @returns {boolean} Whether the message offered to undo anything.
 */
function pressUndo(view) {
  const button = find(view, ".cal-undo");
  button?.click();
  return button !== null;
}
