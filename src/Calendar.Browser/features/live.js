// Hears of changes by server-sent events. What is done about them is in calendar/redraws.js.

/** @import { CalendarView } from "../calendar/calendar-view.js" */

import { pauseAfter } from "../calendar/backoff.js";
import { isDenied, UNAUTHORIZED } from "../calendar/replies.js";

/** The server repeats its stamp every 20 seconds, so a connection this silent is dead. */
const SILENCE_MILLISECONDS = 50_000;

/** @param {CalendarView} view */
export function watchLive(view) {
  if (!("streamsChanges" in view.dataset)) return;

  const stream = new ChangeStream(view);
  const { signal } = view;
  const follow = () => (document.hidden ? stream.close() : stream.open());
  document.addEventListener("visibilitychange", follow, { signal });
  addEventListener("online", follow, { signal });
  signal.addEventListener("abort", () => stream.close());

  // The first frame opens it. A later one shows that the server is back, or that someone is
  // signed in again.
  view.addEventListener("calendar:rendered", follow, { signal });
}

/** The first event of each connection has the latest stamp, which is how a page catches up. */
class ChangeStream {
  #view;
  #failures = 0;
  #timer = 0;

  /** @type {EventSource | null} */
  #source = null;

  /**
   * The last that this connection gave.
   * @type {string | null}
   */
  #stamp = null;

  /** @param {CalendarView} view */
  constructor(view) {
    this.#view = view;
  }

  open() {
    if (this.#source) return;

    this.#stamp = null;
    this.#source = new EventSource(`${this.#view.dataset.root}/live${location.search}`);
    this.#source.addEventListener("message", (event) => this.#hear(event.data));
    this.#source.addEventListener("error", () => this.#recover());
    this.#after(SILENCE_MILLISECONDS, () => this.#recover());
  }

  close() {
    clearTimeout(this.#timer);
    this.#source?.close();
    this.#source = null;
  }

  /** @param {string} stamp */
  #hear(stamp) {
    this.#failures = 0;
    this.#after(SILENCE_MILLISECONDS, () => this.#recover());
    if (stamp === this.#stamp) return;

    this.#stamp = stamp;
    this.#view.redraws.notice(stamp);
  }

  /** Left to itself, an EventSource gives up for good at a proxy's error page. */
  async #recover() {
    const view = this.#view;
    const { signal } = view;
    const wasConnected = this.#stamp !== null;
    this.close();

    const limit = AbortSignal.timeout(SILENCE_MILLISECONDS);
    const reply = wasConnected ? null : await view.ask("live", { method: "HEAD", signal: limit });
    if (signal.aborted || document.hidden || this.#source) return;

    // Asking again would not help someone who is turned away, and each try may start a sign-in.
    if (reply?.status === UNAUTHORIZED) view.message.failWith(reply);
    if (!reply || !isDenied(reply)) this.#after(pauseAfter(this.#failures++), () => this.open());
  }

  /**
   * Replaces whatever was to happen next.
   * @param {number} milliseconds
   * @param {() => void} action
   */
  #after(milliseconds, action) {
    clearTimeout(this.#timer);
    this.#timer = setTimeout(action, milliseconds);
  }
}
