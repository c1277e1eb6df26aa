/** @import { CalendarView } from "../calendar/calendar-view.js" */

import { listen } from "../calendar/listen.js";
import { closest } from "../markup/dom.js";
import { RULER, SCROLLER } from "../markup/marks.js";

const MIDDLE_BUTTON = 1;

/**
 * Pans with the mouse: by a ruler, or anywhere with the middle button.
 * @param {CalendarView} view
 */
export function watchPan(view) {
  /** @type {HTMLElement | null} */
  let scroller = null;

  /** @param {PointerEvent} event */
  function grab(event) {
    const isGrip = event.button === MIDDLE_BUTTON || closest(event.target, RULER);
    scroller = event.pointerType === "mouse" && isGrip ? closest(event.target, SCROLLER) : null;
    if (scroller) event.preventDefault();
  }

  /** @param {PointerEvent} event */
  function pan(event) {
    scroller?.scrollBy(-event.movementX, -event.movementY);
  }

  function release() {
    scroller = null;
  }

  listen(view, "pointerdown", grab);
  listen(view, "pointermove", pan, { target: document });
  listen(view, "pointerup", release, { target: document });
}
