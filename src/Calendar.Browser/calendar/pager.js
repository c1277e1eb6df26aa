/** @import { PageQuery } from "./address.js" */
/** @import { CalendarView } from "./calendar-view.js" */
/** @import { Reply } from "./replies.js" */

import { readQuery, withQuery } from "./address.js";
import { replaceFrame, replaceFrameUnasked } from "./frame.js";
import { isDenied } from "./replies.js";
import { Waiting } from "./waiting.js";

const FRAME_START = '<div class="cal-frame"';
const NOT_MODIFIED = 304;
const REDRAW_TIMEOUT_MILLISECONDS = 30_000;

/** Asks the server for a calendar's pages, shows the latest, and keeps the browser's history. */
export class Pager {
  #view;
  #waiting;
  #request = new AbortController();

  /** Clicks on next and previous add up while a reply is on its way. */
  #pendingSteps = 0;

  /** The state in the address when the frame was last replaced. */
  #shownState = "";

  /** Counts the frames that have been shown, so that a reply can tell if it was overtaken. */
  #framesShown = 0;

  /** Refreshes take turns, so that a stream of them cannot keep each from being shown. */
  #lastRefresh = Promise.resolve(false);

  /** Whether the last refresh has yet to ask the server, and so can serve another caller too. */
  #isRefreshWaiting = false;

  /** @param {CalendarView} view */
  constructor(view) {
    this.#view = view;
    this.#waiting = new Waiting(view);
  }

  /**
   * The query for the page that is shown.
   * @returns {PageQuery}
   */
  get here() {
    return this.#onDate(this.#view.state.anchor);
  }

  get #prefix() {
    return this.#view.dataset.prefix ?? "";
  }

  get #addressState() {
    return JSON.stringify(readQuery(location.search, this.#prefix));
  }

  start() {
    this.#shownState = this.#addressState;
    if (this.#view.transport?.keepsHistory)
      addEventListener("popstate", () => this.#followHistory(), { signal: this.#view.signal });
  }

  stop() {
    this.#request.abort();
    this.#waiting.end();
  }

  /**
   * @param {PageQuery} query
   * @param {string} action What listeners are told was done.
   */
  show(query, action) {
    this.#pendingSteps = 0;
    return this.#load(query, action);
  }

  /**
   * @param {string | undefined} date Undefined where the button is inactive.
   * @param {string} action
   */
  async goTo(date, action) {
    return date ? this.show(this.#onDate(date), action) : false;
  }

  /** @param {number} pages Negative to go back. */
  async step(pages) {
    const { state } = this.#view;
    const action = pages < 0 ? "previous" : "next";
    if (!state[action] && this.#pendingSteps === 0) return false;

    this.#pendingSteps += pages;
    return this.#load({ ...this.#onDate(state.first), step: `${this.#pendingSteps}` }, action);
  }

  refresh() {
    if (!this.#isRefreshWaiting) {
      this.#isRefreshWaiting = true;
      const run = () => this.#refreshWhenFree();
      this.#lastRefresh = this.#lastRefresh.then(run, run);
    }
    return this.#lastRefresh;
  }

  /**
   * A refresh that nobody asked for. It gives no sign of itself, even if it fails, and it gives way
   * to everything else.
   * @param {() => boolean} isQuiet Asked when the reply has come.
   * @returns {Promise<"shown" | "overtaken" | "denied" | "failed">}
   */
  async redraw(isQuiet) {
    const view = this.#view;
    const life = view.signal;
    const framesBefore = this.#framesShown;
    const signal = AbortSignal.timeout(REDRAW_TIMEOUT_MILLISECONDS);
    const { search } = withQuery(location.href, this.#prefix, this.here);
    const headers = this.#headers();
    headers.set("Calendar-Shown", view.state.stamp ?? "");
    const reply = await view.ask("fragment", { signal, headers }, search);
    if (life.aborted || this.#framesShown !== framesBefore || !isQuiet()) return "overtaken";
    if (reply.status === NOT_MODIFIED) return "shown";
    if (!isFrame(reply)) return isDenied(reply) ? "denied" : "failed";

    replaceFrameUnasked(view, reply.text);
    this.#framesShown++;
    view.emit("rendered");
    return "shown";
  }

  /**
   * @param {string | undefined} date
   * @returns {PageQuery}
   */
  #onDate(date) {
    const { view, parameter = "date" } = this.#view.state;
    return { view, [parameter]: date };
  }

  #followHistory() {
    // Another calendar on the page may be the one that changed.
    if (this.#addressState !== this.#shownState) this.#load({}, "pop");
  }

  /** A reply that a gesture, a save or a page turn has overtaken is asked for again. */
  async #refreshWhenFree() {
    const { holds, signal } = this.#view;
    await holds.allReleased();
    this.#isRefreshWaiting = false;

    while (!signal.aborted) {
      const holdsBefore = holds.taken;
      const reply = await this.#fetchFrame(this.here);
      if (reply && holds.taken === holdsBefore) return this.#display(reply, "refresh");
      await holds.allReleased();
    }
    return false;
  }

  /**
   * Turns the page.
   * @param {PageQuery} query
   * @param {string} action
   * @returns {Promise<boolean>} Whether this reply was shown.
   */
  async #load(query, action) {
    const allowRefresh = this.#view.holds.take();
    try {
      const reply = await this.#fetchFrame(query);
      if (!reply) return false;

      this.#pendingSteps = 0;
      return this.#display(reply, action);
    } finally {
      allowRefresh();
    }
  }

  /**
   * @param {PageQuery} query
   * @returns {Promise<Reply | null>} Null if a newer request took its place.
   */
  async #fetchFrame(query) {
    const view = this.#view;
    this.#request.abort();
    this.#request = new AbortController();
    const { signal } = this.#request;

    this.#waiting.begin();
    const { search } = withQuery(location.href, this.#prefix, query);
    const reply = await view.ask("fragment", { signal, headers: this.#headers() }, search);
    if (signal.aborted || view.signal.aborted) return null;

    this.#waiting.end();
    return reply;
  }

  /**
   * @param {Reply} reply
   * @param {string} action
   * @returns {boolean} False if it is no frame.
   */
  #display(reply, action) {
    const view = this.#view;
    if (!isFrame(reply)) {
      view.message.failWith(reply);
      return false;
    }

    const before = { ...view.state };
    replaceFrame(view, reply.text);
    this.#framesShown++;
    if (action !== "pop" && action !== "refresh") this.#pushHistory();
    this.#shownState = this.#addressState;

    view.emit("rendered");
    if (action !== "refresh") this.#announce(action, before);
    return true;
  }

  /** The server writes links to the page that the calendar is on. */
  #headers() {
    const headers = new Headers({ "Calendar-Page": location.pathname });
    if (this.#prefix) headers.set("Calendar-Placed", "1");
    return headers;
  }

  #pushHistory() {
    const address = withQuery(location.href, this.#prefix, this.here);
    const isNew = address.href !== location.href;
    if (isNew && this.#view.transport?.keepsHistory) history.pushState(history.state, "", address);
  }

  /**
   * @param {string} action
   * @param {DOMStringMap} before
   */
  #announce(action, before) {
    const view = this.#view;
    const { state } = view;
    view.say(state.title ?? "");
    view.emit("navigate", { action, view: state.view, first: state.first, last: state.last });

    const isOtherYear = before.year !== state.year;
    if (isOtherYear || before.month !== state.month) view.emit("monthchange");
    if (isOtherYear) view.emit("yearchange");
  }
}

/** @param {Reply} reply */
function isFrame(reply) {
  return reply.ok && reply.text.startsWith(FRAME_START);
}
