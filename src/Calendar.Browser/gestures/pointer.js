// Turns presses of a mouse, pen or finger into gestures.

/** @import { CalendarView } from "../calendar/calendar-view.js" */
/** @import { Point } from "../geometry/boxes.js" */

import { listen } from "../calendar/listen.js";
import { distanceBetween } from "../geometry/boxes.js";
import { closest, pointOf } from "../markup/dom.js";
import { EVENT, isEditable, POPOVER, RULER } from "../markup/marks.js";
import { areaOf } from "../markup/places.js";
import { scrollAtEdges } from "./edge-scrolling.js";
import { EventDrag } from "./event-drag.js";
import { RangeSelection } from "./range-selection.js";

/**
 * What a drag does. It is made at the press, and shows nothing until its first move. A new kind of
 * drag has these members, and a line in chooseGesture.
 * @typedef {object} Gesture
 * @property {(point: Point) => void} moveTo
 * @property {() => void} save
 * @property {() => void} cancel
 * @property {boolean} isInStrip Whether it is among cells, where the view does not scroll up.
 */

/** A finger has to rest this long before it drags, so that it can still scroll. */
const REST_MILLISECONDS = 300;

/** A pointer that has gone fewer pixels than this has not moved. */
const SLACK = { mouse: 4, touch: 10 };

const CONTROLS = "input, button, select, textarea";
const NOT_SELECTABLE = `a, summary, ${CONTROLS}, ${RULER}, ${POPOVER}, .cal-agenda`;

/** @param {CalendarView} view */
export function watchDrags(view) {
  /** @type {Press | null} */
  let press = null;

  /** @param {PointerEvent} event */
  function begin(event) {
    press?.cancel();
    const isMainButton = event.button === 0 && event.isPrimary;
    const gesture = isMainButton && !view.edit ? chooseGesture(view, event) : null;
    press = gesture && new Press(view, gesture, event);
  }

  /**
   * The browser ends a drag with a click, which is not meant as one.
   * @param {MouseEvent} event
   */
  function swallowClick(event) {
    const isFromPointer = event.detail > 0;
    if (!press?.hasDragged || !isFromPointer || closest(event.target, "dialog")) return;

    event.preventDefault();
    event.stopPropagation();
  }

  listen(view, "pointerdown", begin);
  listen(view, "click", swallowClick, { capture: true });

  // A browser decides whether a finger may scroll by the listeners that are there before it lands.
  listen(view, "touchmove", (event) => {
    if (press?.isDragging) event.preventDefault();
  });
}

/**
 * @param {CalendarView} view
 * @param {PointerEvent} event
 * @returns {Gesture | null} Null if a drag from there does nothing.
 */
function chooseGesture(view, event) {
  const element = closest(event.target, EVENT);
  if (element) {
    const isDraggable = isEditable(element) && !closest(event.target, CONTROLS);
    return isDraggable ? new EventDrag(view, element, event) : null;
  }

  const area = closest(event.target, NOT_SELECTABLE) ? null : areaOf(event.target);
  return area && new RangeSelection(view, area, pointOf(event));
}

/** A pointer that is down. It becomes a drag once it has moved, or rested if it is a finger. */
class Press {
  hasDragged = false;

  #view;
  #gesture;
  #pointerId;
  #isTouch;
  #origin;
  #point;
  #restTimer = 0;
  #allowRefresh;
  #life = new AbortController();

  /**
   * @param {CalendarView} view
   * @param {Gesture} gesture
   * @param {PointerEvent} event
   */
  constructor(view, gesture, event) {
    this.#view = view;
    this.#gesture = gesture;
    this.#pointerId = event.pointerId;
    this.#isTouch = event.pointerType === "touch";
    this.#origin = pointOf(event);
    this.#point = this.#origin;
    this.#allowRefresh = view.holds.take();

    if (this.#isTouch) this.#restTimer = setTimeout(() => this.#startDrag(), REST_MILLISECONDS);
    this.#listen();
  }

  get isDragging() {
    return this.hasDragged && !this.#life.signal.aborted;
  }

  cancel() {
    if (this.isDragging) this.#gesture.cancel();
    this.#release();
  }

  #listen() {
    const { signal } = this.#life;
    const options = { signal, capture: true };
    const cancel = () => this.cancel();
    const holdBack = (/** @type {Event} */ event) => event.preventDefault();

    document.addEventListener("pointermove", (event) => this.#move(event), options);
    document.addEventListener("pointerup", (event) => this.#drop(event), options);
    document.addEventListener("pointercancel", cancel, options);
    document.addEventListener("keydown", (event) => this.#cancelOnEscape(event), options);
    document.addEventListener("scroll", () => this.#update(), options);
    document.addEventListener("dragstart", holdBack, options);
    if (this.#isTouch) document.addEventListener("contextmenu", holdBack, options);

    // A page turn takes away what is being dragged.
    this.#view.addEventListener("calendar:navigate", cancel, options);
    this.#view.signal.addEventListener("abort", cancel, options);
  }

  /** @param {PointerEvent} event */
  #move(event) {
    if (event.pointerId !== this.#pointerId) return;

    // The button came up where the page could not see it.
    if (event.buttons === 0) {
      this.cancel();
      return;
    }

    this.#point = pointOf(event);
    if (this.hasDragged) this.#update();
    else this.#startIfMoved();
  }

  #startIfMoved() {
    const slack = this.#isTouch ? SLACK.touch : SLACK.mouse;
    if (distanceBetween(this.#origin, this.#point) < slack) return;

    // A finger that moves before it has rested is scrolling.
    if (this.#isTouch) this.cancel();
    else this.#startDrag();
  }

  #startDrag() {
    this.hasDragged = true;
    this.#update();

    const currentDrag = () => ({ point: this.#point, isInStrip: this.#gesture.isInStrip });
    scrollAtEdges(this.#view, currentDrag, () => this.#update(), this.#life.signal);
  }

  #update() {
    if (this.isDragging) this.#gesture.moveTo(this.#point);
  }

  /**
   * Saves what the last move showed, and does not look at the pointer again.
   * @param {PointerEvent} event
   */
  #drop(event) {
    if (event.pointerId !== this.#pointerId) return;

    if (this.isDragging) this.#gesture.save();
    this.#release();
  }

  /** @param {KeyboardEvent} event */
  #cancelOnEscape(event) {
    if (event.key === "Escape") this.cancel();
  }

  #release() {
    clearTimeout(this.#restTimer);
    this.#life.abort();
    this.#allowRefresh();
  }
}
