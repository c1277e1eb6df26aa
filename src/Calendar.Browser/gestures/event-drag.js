/** @import { CalendarView } from "../calendar/calendar-view.js" */
/** @import { Point } from "../geometry/boxes.js" */
/** @import { Grab, Grip } from "../geometry/drags.js" */

import { hasHandle } from "../calendar/editable.js";
import { listen } from "../calendar/listen.js";
import { showsHours, timeAt } from "../geometry/axis.js";
import { contains, distanceBetween, offsetBetween } from "../geometry/boxes.js";
import { draggedSpan } from "../geometry/drags.js";
import { edgeAt, offsetToEdge } from "../geometry/handles.js";
import { closest, find, pointOf } from "../markup/dom.js";
import { AXIS, DAY, EVENT, isEditable, POPOVER, slotOf } from "../markup/marks.js";
import { areaAt, areaOf, axisOf } from "../markup/places.js";
import { Edit } from "./edit.js";

/**
 * A drag that stays this close to where it began changes nothing. Otherwise a slip of the hand on
 * a handle would cut an event that goes on out of sight.
 */
const STILL_PIXELS = 7;

/** Keeps a popover in sight while one of its events is held inside it. */
const HOLDING = "cal-holding";

/** Moves or resizes an event with a pointer. */
export class EventDrag {
  #view;
  #element;

  /** @type {Grab} */
  #grab;

  /** Where it began, from the event's own corner, so that scrolling counts as moving. */
  #origin;

  /** @type {Edit | null} */
  #edit = null;

  /** The popover that the event was taken from, until the pointer has left it. */
  #popover;

  /**
   * Takes hold of the event. Nothing shows until the first move.
   * @param {CalendarView} view
   * @param {HTMLElement} element
   * @param {PointerEvent} press
   */
  constructor(view, element, press) {
    const point = pointOf(press);
    const box = element.getBoundingClientRect();
    const grip = gripAt(view, element, press);

    // A bar lies in the first of its cells, and may be held over another.
    const home = axisOf(view, /** @type {HTMLElement} */ (areaOf(element)));
    const heldOver = home.kind === "cell" ? areaAt(view, point) : null;
    const axis = heldOver ? axisOf(view, heldOver) : home;

    this.#view = view;
    this.#element = element;
    this.#origin = offsetBetween(box, point);
    this.#popover = closest(element, POPOVER);
    this.#grab = {
      grip,
      kind: home.kind,
      showsHours: showsHours(home),
      time: timeAt(axis, point),
      toEdge: grip === "whole" ? { x: 0, y: 0 } : offsetToEdge(box, home, point, grip),
    };
  }

  /** Whether the event is in the all-day strip, where the top edge does not scroll. */
  get isInStrip() {
    const span = this.#edit?.proposal?.span;
    return span !== undefined && this.#edit?.kindFor(span) === "cell";
  }

  /** @param {Point} point */
  moveTo(point) {
    this.#edit ??= new Edit(this.#view, this.#element);
    const edit = this.#edit;
    edit.grip = this.#grab.grip;

    const fromCorner = offsetBetween(this.#element.getBoundingClientRect(), point);
    const isNearOrigin = distanceBetween(this.#origin, fromCorner) < STILL_PIXELS;
    const isStill = this.#staysInPopover(point) || isNearOrigin;
    edit.propose(isStill ? { span: edit.event, slot: edit.slot } : this.#proposalAt(edit, point));
  }

  save() {
    this.#popover?.classList.remove(HOLDING);
    this.#edit?.save();
  }

  cancel() {
    this.#popover?.classList.remove(HOLDING);
    this.#edit?.cancel();
  }

  /**
   * A popover hides the days under it, so nothing can be dropped on them until it has made way.
   * @param {Point} point
   */
  #staysInPopover(point) {
    if (!this.#popover) return false;

    const isInside = contains(this.#popover.getBoundingClientRect(), point);
    this.#popover.classList.toggle(HOLDING, isInside);
    if (!isInside) this.#popover = null;
    return isInside;
  }

  /**
   * @param {Edit} edit
   * @param {Point} point
   */
  #proposalAt(edit, point) {
    const view = this.#view;
    const area = this.#areaAt(point);
    if (!area) return null;

    const span = draggedSpan(
      edit.event,
      this.#grab,
      { axis: axisOf(view, area), point },
      edit.rules,
    );
    const slot = this.#grab.grip === "whole" ? slotOf(area) : edit.slot;

    // An end that is dragged past the other may leave nothing in sight to show for it.
    return span && edit.boxesInSight({ span, slot }).length > 0 ? { span, slot } : null;
  }

  /**
   * A card's edge that is pulled up into the strip stays in that day's hours.
   * @param {Point} point
   */
  #areaAt(point) {
    const area = areaAt(this.#view, point);
    const resizesCard = this.#grab.grip !== "whole" && this.#grab.kind === "column";
    if (!area || !resizesCard || area.matches(AXIS)) return area;

    return find(closest(area, DAY) ?? area, AXIS);
  }
}

/**
 * Marks the event under the mouse with what a press would take hold of, for its cursor.
 * @param {CalendarView} view
 */
export function watchGrips(view) {
  listen(view, "pointermove", (event) => {
    const element = closest(event.target, EVENT);
    if (view.edit || !element || !isEditable(element)) return;

    const grip = gripAt(view, element, event);
    if (element.dataset.grip !== grip) element.dataset.grip = grip;
  });
}

/**
 * @param {CalendarView} view
 * @param {HTMLElement} element An editable event.
 * @param {PointerEvent} event
 * @returns {Grip}
 */
function gripAt(view, element, event) {
  const axis = axisOf(view, /** @type {HTMLElement} */ (areaOf(element)));
  const isTouch = event.pointerType === "touch";
  const edge = edgeAt(element.getBoundingClientRect(), axis, pointOf(event), isTouch);
  return edge && hasHandle(element, edge) ? edge : "whole";
}
