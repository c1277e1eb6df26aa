/** @import { Point } from "../geometry/boxes.js" */
/** @import { DotNetObject } from "./link.js" */

import { pauseAfter } from "../calendar/backoff.js";
import { parseHtml } from "../markup/html.js";
import { leave, scrollPositionOf, takeOver } from "./handover.js";
import { Link } from "./link.js";

/**
 * A component's element. Blazor owns its attributes, and the script what is inside. That is asked
 * for again whenever data-shell changes.
 */
export class Shell extends HTMLElement {
  /** @type {Link | null} */
  #link = null;

  /**
   * The data-shell of what is inside.
   * @type {string | undefined}
   */
  #shown;

  /** @type {Point | null} */
  #position = null;

  #isLoading = false;
  #failures = 0;
  #life = new AbortController();

  /** Aborted when it leaves the page. */
  get signal() {
    return this.#life.signal;
  }

  connectedCallback() {
    this.#life = new AbortController();
    const notePosition = () => (this.#position = scrollPositionOf(this));
    this.addEventListener("scroll", notePosition, { signal: this.signal, capture: true });

    // Blazor may not have finished with the old element, or with this one's attributes.
    if (!this.#link) queueMicrotask(() => takeOver(this));
  }

  disconnectedCallback() {
    this.#life.abort();
    if (!this.#link) leave(this, this.#position);
  }

  /** One render may change several attributes. */
  attributeChangedCallback() {
    queueMicrotask(() => this.#update());
  }

  /** @param {DotNetObject} dotNet */
  attach(dotNet) {
    this.#link = new Link(dotNet);
    this.#update();
  }

  /**
   * @param {string} path
   * @param {RequestInit} [options]
   * @param {string} [search]
   */
  ask(path, options = {}, search = "") {
    const { dataset: words } = /** @type {HTMLElement} */ (
      this.querySelector("[data-no-connection]") ?? this
    );
    return /** @type {Link} */ (this.#link).ask(path, options, search, {
      signal: this.signal,
      words,
    });
  }

  /** Called just before .NET is asked for what is inside. */
  beforeLoad() {}

  /**
   * Puts in what .NET has sent.
   * @param {DocumentFragment} content
   */
  show(content) {
    this.replaceChildren(content);
  }

  /** Has what is inside follow the other attributes. */
  follow() {}

  async #update() {
    if (!this.#link || this.#isLoading || this.signal.aborted) return;

    if (this.#shown === this.dataset.shell) this.follow();
    else await this.#load();
  }

  async #load() {
    const { shell } = this.dataset;
    this.#isLoading = true;
    this.beforeLoad();
    const reply = await this.ask("element");
    this.#isLoading = false;

    if (reply.ok) {
      this.#shown = shell;
      this.#failures = 0;
      this.show(parseHtml(reply.text));
      this.#update();
    } else if (reply.status === 0) {
      setTimeout(() => this.#update(), pauseAfter(this.#failures++));
    } else {
      this.textContent = reply.data.detail ?? "";
    }
  }
}
