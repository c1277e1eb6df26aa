/** @import { CalendarView } from "../calendar/calendar-view.js" */
/** @import { Transport } from "../calendar/transport.js" */

import { readQuery } from "../calendar/address.js";
import { rememberFocus } from "../features/focus.js";
import { closest, find } from "../markup/dom.js";
import { placeContents } from "./contents.js";
import { scrollPositionOf, scrollTo } from "./handover.js";
import { Shell } from "./shell.js";

/**
 * What .NET is told of each DOM event that it has a handler for.
 * @type {Record<string, (detail: any) => Record<string, string | undefined>>}
 */
const TOLD = {
  eventclick: ({ id, start }) => ({ id, start }),
  rangeselect: ({ start, end, slot }) => ({ start, end, slot }),
  dayclick: ({ date, time, slot }) => ({ date, time, slot }),
};

/** The element of an InteractiveCalendar. */
export class CalendarShell extends Shell {
  static observedAttributes = ["data-shell", "data-stamp", "data-wanted"];

  /**
   * Prerendered markup gets none, and so stays at rest.
   * @type {Transport | undefined}
   */
  transport;

  /**
   * The data-wanted and the data-stamp that were last acted on.
   * @type {{ wanted?: string, stamp?: string }}
   */
  #followed = {};

  /**
   * What had the focus when the last reply came.
   * @type {Element | null}
   */
  #focused = null;

  get #view() {
    return /** @type {CalendarView} */ (find(this, "calendar-view"));
  }

  connectedCallback() {
    super.connectedCallback();
    this.#listen("rendered", () => this.#placeContents());
    this.#listen("navigate", () => this.#tellPosition());
    for (const [name, pick] of Object.entries(TOLD)) {
      this.#listen(name, (detail) => {
        if (this.dataset.heard?.includes(name)) this.#tell(name, pick(detail));
      });
    }
  }

  beforeLoad() {
    this.#followed = { wanted: this.dataset.wanted };
  }

  /** @param {DocumentFragment} content */
  show(content) {
    const before = this.#view;
    const position = scrollPositionOf(this);
    const restoreFocus = before ? rememberFocus(before, this) : null;

    this.transport = { ask: (...request) => this.#askForView(...request), keepsHistory: false };
    super.show(content);
    this.#placeContents();
    if (before?.state.view === this.#view.state.view) scrollTo(this, position);
    restoreFocus?.();

    // Parameters that have changed meanwhile must not be told of the page before.
    if (this.#followed.wanted === this.dataset.wanted) this.#tellPosition();
  }

  follow() {
    const { wanted, stamp } = this.dataset;
    if (wanted && wanted !== this.#followed.wanted) this.#view.show(readQuery(wanted, ""), "bound");
    if (stamp !== this.#followed.stamp) this.#view.redraws.notice(stamp);
    this.#followed = { wanted, stamp };
  }

  /**
   * @param {string} path
   * @param {RequestInit} options
   * @param {string} search
   */
  async #askForView(path, options, search) {
    const reply = await this.ask(path, options, search);
    this.#focused = document.activeElement;
    return reply;
  }

  #placeContents() {
    if (this.nextElementSibling) placeContents(this.#view, this.nextElementSibling);

    // Content that moves to a new frame loses the focus on the way.
    const focused = /** @type {HTMLElement} */ (this.#focused);
    this.#focused = null;
    if (closest(focused, ".cal-content")) focused.focus({ preventScroll: true });
  }

  #tellPosition() {
    const { view, anchor } = this.#view.state;
    this.#tell("navigate", { view, date: anchor });
  }

  /**
   * @param {string} name
   * @param {Record<string, string | undefined>} detail
   */
  #tell(name, detail) {
    const body = new URLSearchParams();
    for (const [key, value] of Object.entries(detail)) {
      if (value !== undefined) body.set(key, value);
    }
    this.ask(`heard/${name}`, { body });
  }

  /**
   * @param {string} name
   * @param {(detail: any) => void} listener
   */
  #listen(name, listener) {
    const hear = (/** @type {Event} */ event) =>
      listener(/** @type {CustomEvent} */ (event).detail);
    this.addEventListener(`calendar:${name}`, hear, { signal: this.signal });
  }
}
