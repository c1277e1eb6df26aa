/** @import { CalendarView } from "./calendar-view.js" */
/** @import { Pager } from "./pager.js" */

import { Activity } from "./activity.js";
import { pauseAfter } from "./backoff.js";

/** How often a redraw that has to wait looks for a quiet moment. */
const LOOK_MILLISECONDS = 100;

/**
 * Shows other people's changes at the next quiet moment. It does not know how news of them arrives:
 * a transport calls notice().
 */
export class Redraws {
  #view;
  #pager;
  #activity;
  #isDue = false;
  #isAsking = false;
  #failures = 0;
  #timer = 0;

  /** @type {string | undefined} */
  #stamp;

  /**
   * @param {CalendarView} view
   * @param {Pager} pager
   */
  constructor(view, pager) {
    this.#view = view;
    this.#pager = pager;
    this.#activity = new Activity(view);
  }

  /** Only a frame with a stamp is live. */
  start() {
    if (this.#view.state.stamp) this.#activity.start();
  }

  /**
   * Says that records may have changed.
   * @param {string} [stamp] The server's latest. A frame that has it already is left alone.
   */
  notice(stamp) {
    this.#stamp = stamp;
    this.#isDue = true;
    this.#redrawIfQuiet();
  }

  async #redrawIfQuiet() {
    clearTimeout(this.#timer);
    if (!this.#isDue || this.#isAsking || this.#view.signal.aborted) return;

    if (document.hidden || !this.#activity.isQuiet) {
      this.#tryIn(LOOK_MILLISECONDS);
      return;
    }

    this.#isDue = false;
    const isShown = this.#stamp && this.#stamp === this.#view.state.stamp;
    if (!isShown) await this.#redraw();
  }

  async #redraw() {
    this.#isAsking = true;
    const outcome = await this.#pager.redraw(() => this.#activity.isQuiet);
    this.#isAsking = false;

    if (outcome === "failed" || outcome === "overtaken") this.#isDue = true;
    if (outcome !== "failed") this.#failures = 0;
    this.#tryIn(outcome === "failed" ? pauseAfter(this.#failures++) : 0);
  }

  /** @param {number} milliseconds */
  #tryIn(milliseconds) {
    this.#timer = setTimeout(() => this.#redrawIfQuiet(), milliseconds);
  }
}
