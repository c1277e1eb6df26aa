// Turns presses of a mouse, pen or finger into gestures.

/** @import { CalendarView } from "../calendar/calendar-view.js" */
/** @import { Point } from "../geometry/boxes.js" */
/** @import { Place } from "../markup/places.js" */

import { listen } from "../calendar/listen.js";
import { distanceBetween } from "../geometry/boxes.js";
import { edgeScroll } from "../geometry/edge-scroll.js";
import { isOnEndHandle } from "../geometry/previews.js";
import { closest, find, pointOf } from "../markup/dom.js";
import { EVENT, isEditable, RULER, SCROLLER } from "../markup/marks.js";
import { areaOf, axisOf, placeAt } from "../markup/places.js";
import { Edit } from "./edit.js";
import { RangeSelection } from "./range-selection.js";

/**
 * What a drag does. A new kind of drag has these three methods, and a line in chooseGesture.
 * @typedef {{ moveTo(place: Place): void, save(): unknown, cancel(): void }} Gesture
 */

/**
 * A pointer that is down. It becomes a drag once it has moved, or rested if it is a finger.
 * @typedef {object} Press
 * @property {number} pointerId
 * @property {Point} origin
 * @property {Place} place Where it is now.
 * @property {() => Gesture} begin
 * @property {Gesture} [gesture]
 * @property {number} [restTimer] Only a finger has one.
 */

/** A finger has to rest this long before it drags, so that it can still scroll. */
const REST_MILLISECONDS = 300;

/** A pointer that has gone fewer pixels than this has not moved. */
const SLACK = { mouse: 4, touch: 10 };

const CONTROLS = "input, button";
const NOT_SELECTABLE = `a, ${CONTROLS}, ${RULER}, .cal-agenda`;

/** @param {CalendarView} view */
export function watchDrags(view) {
  const tracker = new PressTracker(view);
  const anywhere = { target: document };

  listen(view, "pointerdown", (event) => tracker.press(event));
  listen(view, "pointermove", (event) => tracker.move(event), anywhere);
  listen(view, "pointerup", () => tracker.drop(), anywhere);
  listen(view, "pointercancel", () => tracker.cancel(), anywhere);
  listen(view, "keydown", (event) => tracker.cancelOnEscape(event), anywhere);
  listen(view, "click", (event) => tracker.swallowClick(event), { capture: true });
  listen(view, "touchmove", (event) => tracker.holdBackScrolling(event));
  listen(view, "contextmenu", (event) => tracker.holdBackMenu(event));
  listen(view, "dragstart", (event) => tracker.holdBackLinkDrag(event));
}

/**
 * @param {CalendarView} view
 * @param {PointerEvent} event
 * @param {Place} place
 * @returns {(() => Gesture) | null} Null if a drag from there does nothing.
 */
function chooseGesture(view, event, place) {
  const element = closest(event.target, EVENT);
  if (!element) {
    return closest(event.target, NOT_SELECTABLE) ? null : () => new RangeSelection(view, place);
  }

  if (!isEditable(element) || closest(event.target, CONTROLS)) return null;

  return isOnHandle(view, element, event)
    ? () => Edit.resize(view, element)
    : () => Edit.move(view, element, place);
}

/**
 * @param {CalendarView} view
 * @param {HTMLElement} element An editable event.
 * @param {PointerEvent} event
 */
function isOnHandle(view, element, event) {
  if (element.matches(".cal-after")) return false;

  const axis = axisOf(view, /** @type {HTMLElement} */ (areaOf(element)));
  const isTouch = event.pointerType === "touch";
  return isOnEndHandle(element.getBoundingClientRect(), axis, pointOf(event), isTouch);
}

class PressTracker {
  #view;

  /** @type {Press | null} */
  #press = null;

  /** The browser ends a drag with a click, which is not meant as one. */
  #hasDragged = false;

  /** @param {CalendarView} view */
  constructor(view) {
    this.#view = view;
  }

  /** @param {PointerEvent} event */
  press(event) {
    const view = this.#view;
    this.cancel();
    this.#hasDragged = false;

    const area = areaOf(closest(event.target, EVENT) ?? event.target);
    const isMainButton = event.button === 0 && event.isPrimary;
    if (!isMainButton || view.edit || !area) return;

    const origin = pointOf(event);
    const place = placeAt(view, area, origin);
    const begin = chooseGesture(view, event, place);
    if (!begin) return;

    /** @type {Press} */
    const press = { pointerId: event.pointerId, origin, place, begin };
    if (event.pointerType === "touch") {
      press.restTimer = setTimeout(() => this.#begin(press).moveTo(place), REST_MILLISECONDS);
    }
    this.#press = press;
  }

  /** @param {PointerEvent} event */
  move(event) {
    const press = this.#press;
    if (event.pointerId !== press?.pointerId) return;

    const point = pointOf(event);
    const gesture = press.gesture ?? this.#beginIfMoved(press, point);
    if (!gesture) return;

    this.#scrollAtEdge(point);
    press.place = placeAt(this.#view, press.place.area, point);
    gesture.moveTo(press.place);
  }

  drop() {
    this.#release()?.save();
  }

  cancel() {
    this.#release()?.cancel();
  }

  /** @param {KeyboardEvent} event */
  cancelOnEscape(event) {
    if (event.key === "Escape") this.cancel();
  }

  /** @param {MouseEvent} event */
  swallowClick(event) {
    const isFromPointer = event.detail > 0;
    if (!this.#hasDragged || !isFromPointer || closest(event.target, "dialog")) return;

    event.preventDefault();
    event.stopPropagation();
  }

  /** @param {Event} event */
  holdBackScrolling(event) {
    if (this.#press?.gesture) event.preventDefault();
  }

  /** @param {Event} event */
  holdBackMenu(event) {
    if (this.#press?.restTimer) event.preventDefault();
  }

  /** @param {Event} event */
  holdBackLinkDrag(event) {
    if (this.#press) event.preventDefault();
  }

  /** @param {Press} press */
  #begin(press) {
    press.gesture = press.begin();
    return press.gesture;
  }

  /**
   * @param {Press} press
   * @param {Point} point
   */
  #beginIfMoved(press, point) {
    const isTouch = Boolean(press.restTimer);
    if (distanceBetween(press.origin, point) < (isTouch ? SLACK.touch : SLACK.mouse)) return null;
    if (!isTouch) return this.#begin(press);

    // A finger that moves before it has rested is scrolling.
    this.cancel();
    return null;
  }

  /** @param {Point} point */
  #scrollAtEdge(point) {
    const scroller = find(this.#view, SCROLLER);
    if (!scroller) return;

    const step = edgeScroll(scroller.getBoundingClientRect(), point);
    scroller.scrollBy(step.x, step.y);
  }

  /** @returns {Gesture | undefined} The gesture that was under way. */
  #release() {
    const press = this.#press;
    this.#press = null;
    clearTimeout(press?.restTimer);
    if (press?.gesture) this.#hasDragged = true;
    return press?.gesture;
  }
}
