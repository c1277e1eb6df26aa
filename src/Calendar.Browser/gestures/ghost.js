/** @import { CalendarView } from "../calendar/calendar-view.js" */
/** @import { Box } from "../geometry/boxes.js" */

import { keyOf } from "../calendar/editable.js";
import { showBeside } from "../features/tooltip.js";
import { find, findAll, showAt } from "../markup/dom.js";

const NOT_COPIED = ["data-event-id", "data-editable", "data-grip", "id", "tabindex", "title"];

/** Copies of an event that show where an edit would put it, one for each piece. */
export class Ghost {
  #original;
  #dimmed;

  /** Gives the times where no copy has room for them, and any warning. */
  #label = document.createElement("div");

  /** @type {HTMLElement[]} */
  #copies = [];

  /**
   * @param {CalendarView} view
   * @param {HTMLElement} original
   */
  constructor(view, original) {
    const pieces = findAll(view, `[data-event-id="${CSS.escape(original.dataset.eventId ?? "")}"]`);
    this.#original = original;
    this.#dimmed = pieces.filter((piece) => keyOf(piece) === keyOf(original));
    for (const piece of this.#dimmed) piece.classList.add("cal-moving");

    this.#label.className = "cal-preview-label";
    this.#label.popover = "manual";
    view.append(this.#label);
  }

  /**
   * @param {Box[]} boxes
   * @param {string} timeText
   * @param {Record<string, string>} fields What would be saved, for a page's own scripts.
   * @param {string} warning Why that time is closed, if it is.
   */
  show(boxes, timeText, fields, warning = "") {
    for (const spare of this.#copies.splice(boxes.length)) spare.remove();
    boxes.forEach((box, index) => {
      this.#copies[index] ??= this.#copy();
      const copy = this.#copies[index];
      copy.dataset.preview = `${new URLSearchParams(fields)}`;
      copy.classList.toggle("cal-in-closed", warning !== "");
      timeOf(copy).textContent = timeText;
      showAt(copy, box);
    });

    const [first] = this.#copies;
    this.#label.textContent = `${timeText}\n${warning}`.trim();
    const lacksTimes = timeText && !this.#copies.some(showsItsTimes);
    if (first && (warning || lacksTimes)) showBeside(this.#label, first.getBoundingClientRect());
    else this.#label.togglePopover(false);
  }

  remove() {
    this.#label.remove();
    for (const copy of this.#copies.splice(0)) copy.remove();
    for (const piece of this.#dimmed) piece.classList.remove("cal-moving");
  }

  #copy() {
    const copy = this.#original instanceof HTMLElement ? this.#clone() : plainCopy(this.#original);
    copy.popover = "manual";
    copy.inert = true;
    copy.classList.add("cal-ghost");
    (this.#original.closest("svg") ?? this.#original).after(copy);
    return copy;
  }

  #clone() {
    const copy = /** @type {HTMLElement} */ (this.#original.cloneNode(true));
    for (const name of NOT_COPIED) copy.removeAttribute(name);
    copy.classList.remove("cal-moving", "cal-before", "cal-after");

    // The event's conflict belongs to the place that it is leaving.
    copy.classList.remove("cal-conflict");
    find(copy, ".cal-conflict-sign")?.remove();
    return copy;
  }
}

/**
 * A part of a picture cannot be a popover, so it gets a plain box.
 * @param {Element} original
 */
function plainCopy(original) {
  const copy = document.createElement("div");
  copy.className = "cal-event";
  copy.textContent = original.textContent;
  return copy;
}

/** @param {HTMLElement} copy */
function showsItsTimes(copy) {
  const time = timeOf(copy);
  const inner = time.getBoundingClientRect();
  const outer = copy.getBoundingClientRect();
  const isInside =
    inner.left >= outer.left && inner.right <= outer.right && inner.bottom <= outer.bottom;
  return isInside && time.scrollWidth <= time.clientWidth;
}

/**
 * @param {HTMLElement} copy
 * @returns {HTMLElement} Where its times stand. It is added if the event shows none.
 */
function timeOf(copy) {
  return find(copy, "time") ?? copy.appendChild(document.createElement("time"));
}
