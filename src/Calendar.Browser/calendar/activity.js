/** @import { CalendarView } from "./calendar-view.js" */

import { isFormOpen } from "../features/forms.js";
import { find, findAll } from "../markup/dom.js";
import { listen } from "./listen.js";

/** A scroll is over once it has not moved for this long. */
const SCROLL_REST_MILLISECONDS = 150;

/** What someone's own template may have, and would lose with its frame. */
const IN_USE = [
  ":is(input, select, textarea, [contenteditable]):focus",
  "dialog[open]",
  ":popover-open",
].join();

/** Knows whether someone is in the middle of anything that a new frame would disturb. */
export class Activity {
  #view;
  #isPressed = false;

  /** A finger that scrolls is still down, though its pointer has been cancelled. */
  #isTouched = false;

  #scrolledAt = -Infinity;

  /** @param {CalendarView} view */
  constructor(view) {
    this.#view = view;
  }

  get isQuiet() {
    const view = this.#view;
    const isScrolling = performance.now() - this.#scrolledAt < SCROLL_REST_MILLISECONDS;
    const isHandled = this.#isPressed || this.#isTouched || isScrolling;
    const isBusy = view.holds.isHeld || Boolean(view.edit || view.ariaBusy);
    const isFilledIn = isFormOpen(view) || Boolean(find(view.frame, IN_USE));
    return !isHandled && !isBusy && !isFilledIn && !this.#isBehindDialog;
  }

  /** A dialog gives the focus back to the element that opened it, if that is still there. */
  get #isBehindDialog() {
    return findAll(document, "dialog:modal").some((dialog) => !dialog.contains(this.#view));
  }

  start() {
    const view = this.#view;
    const anywhere = { target: document, capture: true };
    const passively = { signal: view.signal, capture: true, passive: true };

    /** @param {PointerEvent} event */
    const noteRelease = (event) => {
      if (event.buttons === 0) this.#isPressed = false;
    };

    /** @param {TouchEvent} event */
    const noteTouches = (event) => {
      const targets = [...event.touches].map((touch) => /** @type {Node} */ (touch.target));
      this.#isTouched = targets.some((target) => view.contains(target));
    };

    listen(view, "pointerdown", () => (this.#isPressed = true), { capture: true });
    listen(view, "pointerup", noteRelease, anywhere);
    listen(view, "pointercancel", () => (this.#isPressed = false), anywhere);

    // The button came up where the page could not see it.
    listen(view, "pointermove", noteRelease, anywhere);

    view.addEventListener("touchstart", noteTouches, passively);
    view.addEventListener("touchend", noteTouches, passively);
    view.addEventListener("touchcancel", noteTouches, passively);
    view.addEventListener("scroll", () => (this.#scrolledAt = performance.now()), passively);

    // Nothing is heard any more of a finger whose element has been replaced.
    view.addEventListener("calendar:rendered", () => (this.#isTouched = false), passively);
  }
}
