/** @import { CalendarView } from "../calendar/calendar-view.js" */
/** @import { Point } from "../geometry/boxes.js" */
/** @import { Place } from "../markup/places.js" */

import { selectRange } from "../features/forms.js";
import { showsHours } from "../geometry/axis.js";
import { bandBetween } from "../geometry/previews.js";
import { floorToStep, rangeText } from "../geometry/snapping.js";
import { closest, findAll, showAt } from "../markup/dom.js";
import { dateOf, DAY, slotOf } from "../markup/marks.js";
import { areaAt, axisOf, placeIn, pointOfPlace } from "../markup/places.js";

/** A drag over empty space, which selects days or times. */
export class RangeSelection {
  #view;
  #from;
  #lastArea;
  #band = document.createElement("div");
  #range = {};

  /**
   * @param {CalendarView} view
   * @param {HTMLElement} area
   * @param {Point} point
   */
  constructor(view, area, point) {
    this.#view = view;
    this.#from = placeIn(view, area, point);
    this.#lastArea = area;
    this.#band.className = "cal-range";
    this.#band.popover = "manual";
  }

  get isInStrip() {
    return axisOf(this.#view, this.#from.area).kind === "cell";
  }

  /** @param {Point} point */
  moveTo(point) {
    const view = this.#view;
    const from = this.#from;
    const axis = axisOf(view, from.area);
    const to = this.#placeAt(point);
    if (axis.kind === "cell") {
      this.#range = markDays(view, dayOf(from), dayOf(to));
      return;
    }

    // A range may cross columns, which are days, but stays in its row, which is a slot.
    const reached = axis.kind === "column" ? to : { area: from.area, time: to.time };
    const [first, last] = reached.time < from.time ? [reached, from] : [from, reached];
    const start = { area: first.area, time: floorToStep(first.time, axis.step) };
    const end = { area: last.area, time: floorToStep(last.time, axis.step) + axis.step };

    this.#range = rangeText(start.time, end.time, showsHours(axis));
    if (!this.#band.isConnected) view.append(this.#band);
    showAt(this.#band, bandBetween(axis, pointOfPlace(view, start), pointOfPlace(view, end)));
  }

  save() {
    this.cancel();
    selectRange(this.#view, { ...this.#range, slot: slotOf(this.#from.area) });
  }

  cancel() {
    this.#band.remove();
    unmarkDays(this.#view);
  }

  /**
   * The place under the pointer, or else the nearest in the area that it was last in.
   * @param {Point} point
   */
  #placeAt(point) {
    const view = this.#view;
    const area = areaAt(view, point);
    const { kind } = axisOf(view, this.#from.area);
    if (area && (kind === "cell" || axisOf(view, area).kind === kind)) this.#lastArea = area;
    return placeIn(view, this.#lastArea, point);
  }
}

/** @param {Place} place */
function dayOf({ area }) {
  return closest(area, DAY) ?? area;
}

/**
 * Marks the days from one to another, in either order, and gives their first and last dates.
 * @param {CalendarView} view
 * @param {HTMLElement} from
 * @param {HTMLElement} to
 */
export function markDays(view, from, to) {
  const [start, end] = [dateOf(from), dateOf(to)].sort();
  for (const day of findAll(view, DAY)) {
    const date = dateOf(day);
    day.classList.toggle("cal-in-range", date >= start && date <= end);
  }
  return { start, end };
}

/** @param {CalendarView} view */
export function unmarkDays(view) {
  for (const day of findAll(view, ".cal-in-range")) day.classList.remove("cal-in-range");
}
