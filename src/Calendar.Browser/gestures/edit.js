/** @import { CalendarView } from "../calendar/calendar-view.js" */
/** @import { Place } from "../markup/places.js" */
/** @import { Change } from "./saving.js" */

import { hideTooltip } from "../features/tooltip.js";
import { showsHours } from "../geometry/axis.js";
import { offsetBetween } from "../geometry/boxes.js";
import { movedBox, resizedBox } from "../geometry/previews.js";
import { snapShift } from "../geometry/snapping.js";
import { formatTime, hasTimeOfDay, MINUTES_PER_DAY, parseTime } from "../geometry/wall-time.js";
import { slotOf } from "../markup/marks.js";
import { areaOf, axisOf, placeAt, placeIn, pointOfPlace } from "../markup/places.js";
import { Ghost } from "./ghost.js";
import { saveEdit } from "./saving.js";
import { clockLabel, dayLabel } from "./time-labels.js";

/** An end that is read from pixels is rounded to this many minutes. */
const END_PRECISION = 5;

/** How far inside an event's box its edge is read. */
const INSET_PIXELS = 2;

/**
 * A move or a resize under way, by pointer or by keys. The event stays where it is until the
 * server has drawn it anew.
 */
export class Edit {
  /** How far it has gone, in minutes. */
  by = 0;

  isSent = false;

  /** Where it is now, in words. */
  label = "";

  #view;
  #from;
  #ghost;

  /**
   * @param {CalendarView} view
   * @param {HTMLElement} element
   * @param {Place} from Where it was picked up; for a resize, its end.
   * @param {boolean} isResize
   */
  constructor(view, element, from, isResize) {
    this.#view = view;
    this.#from = from;
    this.#ghost = new Ghost(element);
    this.element = element;
    this.isResize = isResize;
    this.to = from;

    hideTooltip(view);
    view.edit = this;
    this.moveTo(from);
  }

  /**
   * @param {CalendarView} view
   * @param {HTMLElement} element
   * @param {Place} from
   */
  static move(view, element, from) {
    return new Edit(view, element, from, false);
  }

  /**
   * @param {CalendarView} view
   * @param {HTMLElement} element
   */
  static resize(view, element) {
    return new Edit(view, element, drawnEndOf(view, element), true);
  }

  get hasMoved() {
    return this.by !== 0 || this.to.area !== this.#from.area;
  }

  get #axis() {
    return axisOf(this.#view, this.#from.area);
  }

  /** Whether the edit can change the time of day, and not just the date. */
  get #isTimed() {
    return hasTimeOfDay(this.element.dataset.start ?? "") && showsHours(this.#axis);
  }

  /**
   * Snaps, and draws the preview.
   * @param {Place} place
   */
  moveTo(place) {
    const from = this.#from;
    const axis = this.#axis;
    const edge = this.isResize ? from.time : parseTime(this.element.dataset.start ?? "");
    const step = this.#isTimed ? axis.step : MINUTES_PER_DAY;
    this.by = snapShift(edge, place.time - from.time, step);

    const staysInRow = this.isResize && axis.kind === "row";
    this.to = { area: staysInRow ? from.area : place.area, time: from.time + this.by };
    this.#preview(edge + this.by);
  }

  async save() {
    const change = this.#change();
    if (!change) {
      this.end();
      return;
    }

    this.isSent = true;
    await saveEdit(this.#view, this, change);
  }

  cancel() {
    this.end();
    this.#view.say(this.#view.dataset.cancelled ?? "");
  }

  end() {
    this.#ghost.remove();
    if (this.#view.edit === this) this.#view.edit = null;
  }

  /** @param {number} time The new start or end. */
  #preview(time) {
    const view = this.#view;
    const clock = this.#isTimed ? clockLabel(time, view.lang) : "";
    const parts = [dayLabel(time, view.lang), clock, slotOf(this.to.area)];
    this.label = parts.filter(Boolean).join(", ");

    const box = this.element.getBoundingClientRect();
    const offset = offsetBetween(pointOfPlace(view, this.#from), pointOfPlace(view, this.to));
    if (this.isResize) this.#ghost.show(resizedBox(box, this.#axis, offset), clock && `– ${clock}`);
    else this.#ghost.show(movedBox(box, offset), clock);
  }

  /** @returns {Change | null} Null if the event is where it was. */
  #change() {
    const slot = slotOf(this.to.area);
    const changesSlot = !this.isResize && slot !== undefined && slot !== slotOf(this.#from.area);
    if (changesSlot) return { action: "move", by: `${this.by}`, slot };
    if (this.by === 0) return null;
    if (!this.isResize) return { action: "move", by: `${this.by}` };

    // A short card is drawn longer than it is, so a resize on an axis says where it ends.
    if (this.#isTimed) return { action: "resize", to: formatTime(this.to.time) };
    return { action: "resize", by: `${this.by}` };
  }
}

/**
 * The place where an event's box ends.
 * @param {CalendarView} view
 * @param {HTMLElement} element
 * @returns {Place}
 */
function drawnEndOf(view, element) {
  const area = /** @type {HTMLElement} */ (areaOf(element));
  const axis = axisOf(view, area);
  const box = element.getBoundingClientRect();
  const x = axis.isRtl ? box.x + INSET_PIXELS : box.right - INSET_PIXELS;

  // A bar reaches over other cells. A card is drawn a pixel short.
  const place =
    axis.kind === "cell"
      ? placeAt(view, area, { x, y: box.y + INSET_PIXELS })
      : placeIn(view, area, { x, y: box.bottom + 1 });

  const precision = Math.min(END_PRECISION, axis.step);
  return { area: place.area, time: Math.round(place.time / precision) * precision };
}
