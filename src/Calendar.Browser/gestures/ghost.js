/** @import { Box } from "../geometry/boxes.js" */

import { find, showAt } from "../markup/dom.js";

/** The copy of an event that shows where an edit would put it. */
export class Ghost {
  #original;
  #copy;

  /** @param {HTMLElement} original */
  constructor(original) {
    const copy = /** @type {HTMLElement} */ (original.cloneNode(true));
    for (const name of ["data-event-id", "id", "tabindex"]) copy.removeAttribute(name);
    copy.popover = "manual";
    copy.inert = true;
    copy.classList.add("cal-ghost");

    original.after(copy);
    original.classList.add("cal-moving");
    this.#original = original;
    this.#copy = copy;
  }

  /**
   * @param {Box} box
   * @param {string} timeText Empty to keep the event's own.
   */
  show(box, timeText) {
    showAt(this.#copy, box);
    const time = find(this.#copy, "time");
    if (time && timeText) time.textContent = timeText;
  }

  remove() {
    this.#copy.remove();
    this.#original.classList.remove("cal-moving");
  }
}
