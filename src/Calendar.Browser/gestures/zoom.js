/** @import { CalendarView } from "../calendar/calendar-view.js" */
/** @import { Point } from "../geometry/boxes.js" */

import { listen } from "../calendar/listen.js";
import { centerOf, clamp, distanceBetween } from "../geometry/boxes.js";
import { closest, find, isRtl, pointOf } from "../markup/dom.js";
import { SCROLLER } from "../markup/marks.js";

const ZOOMABLE = ".cal-sheet, .cal-lines";
const LEAST_ZOOM = 0.4;
const MOST_ZOOM = 4;
const BUTTON_FACTOR = 1.25;

/** How far the wheel turns to double the size, in either of the units that browsers report. */
const WHEEL_TO_DOUBLE = { pixels: 400, lines: 16 };

/**
 * Zoom by buttons, by Ctrl and the wheel, or by a pinch.
 * @param {CalendarView} view
 */
export function watchZoom(view) {
  const zoom = new Zoom(view);
  listen(view, "click", (event) => zoom.click(event));
  listen(view, "wheel", (event) => zoom.wheel(event));
  listen(view, "touchstart", (event) => zoom.pinch(event));
  listen(view, "touchmove", (event) => zoom.pinch(event));
}

class Zoom {
  #view;
  #level = 1;

  /** The distance between the fingers of a pinch; 0 if there is none. */
  #spread = 0;

  /** @param {CalendarView} view */
  constructor(view) {
    this.#view = view;
  }

  /** @param {MouseEvent} event */
  click(event) {
    const direction = closest(event.target, "[data-zoom]")?.dataset.zoom;
    if (direction) this.#scale(BUTTON_FACTOR ** Number(direction));
  }

  /** @param {WheelEvent} event */
  wheel(event) {
    if (!event.ctrlKey || !closest(event.target, ZOOMABLE)) return;

    event.preventDefault();
    const isInPixels = event.deltaMode === WheelEvent.DOM_DELTA_PIXEL;
    const toDouble = isInPixels ? WHEEL_TO_DOUBLE.pixels : WHEEL_TO_DOUBLE.lines;
    this.#scale(2 ** (-event.deltaY / toDouble), pointOf(event));
  }

  /** @param {TouchEvent} event */
  pinch(event) {
    const [a, b] = [...event.touches].map(pointOf);
    const before = this.#spread;
    this.#spread = b && closest(event.target, ZOOMABLE) ? distanceBetween(a, b) : 0;
    if (!this.#spread) return;

    if (event.cancelable) event.preventDefault();
    if (before && event.type === "touchmove") {
      this.#scale(this.#spread / before, { x: (a.x + b.x) / 2, y: (a.y + b.y) / 2 });
    }
  }

  /**
   * @param {number} factor
   * @param {Point} [fixedPoint] What is here stays here. By default, it is the middle.
   */
  #scale(factor, fixedPoint) {
    const scroller = find(this.#view, SCROLLER);
    if (!scroller) return;

    // Right to left, scroll positions count from the right edge.
    const box = scroller.getBoundingClientRect();
    const point = fixedPoint ?? centerOf(box);
    const x = point.x - (isRtl(scroller) ? box.right : box.x);
    const y = point.y - box.y;
    const shareAcross = (scroller.scrollLeft + x) / scroller.scrollWidth;
    const shareDown = (scroller.scrollTop + y) / scroller.scrollHeight;

    this.#level = clamp(this.#level * factor, LEAST_ZOOM, MOST_ZOOM);
    this.#view.style.setProperty("--zoom", `${this.#level}`);
    scroller.scrollTo(
      shareAcross * scroller.scrollWidth - x,
      shareDown * scroller.scrollHeight - y,
    );
  }
}
