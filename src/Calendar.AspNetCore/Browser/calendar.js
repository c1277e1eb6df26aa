import { watchClicks } from "./clicks.js";
import { watchClock } from "./clock.js";
import { find, findAll, readReply } from "./dom.js";
import { watchDrags } from "./drag.js";
import { focusKey, prepareKeys, watchKeys } from "./keys.js";
import { CalendarPicker } from "./picker.js";
import { watchTooltips } from "./tooltip.js";
import { watchZoom } from "./zoom.js";

const OWN = ["view", "date", "list"];

/** A mapped calendar. The server renders every page; this asks for them, and keeps focus, scroll and history. */
export class CalendarView extends HTMLElement {
  /** @type {string | null} */
  selectedDate = null;
  /** @type {Record<string, string>} The version of each record that can be edited. */
  versions = {};
  /** @type {import("./edit.js").Edit | null} */
  edit = null;
  #life = new AbortController();
  #request = new AbortController();
  #steps = 0;
  #shown = "";

  get frame() {
    return /** @type {HTMLElement} */ (find(this, ".cal-frame"));
  }
  get state() {
    return this.frame.dataset;
  }
  get signal() {
    return this.#life.signal;
  }

  connectedCallback() {
    this.#life = new AbortController();
    this.toggleAttribute("data-live", true);
    for (const watch of [watchDrags, watchClicks, watchKeys, watchTooltips, watchZoom, watchClock])
      watch(this);
    addEventListener("popstate", () => this.#own() !== this.#shown && this.#load({}, "pop"), {
      signal: this.signal,
    });
    this.#shown = this.#own();
    this.#prepare();
    // Modules later in the page get to add their listeners first.
    setTimeout(() => this.signal.aborted || (this.emit("rendered"), this.emit("ready")));
  }

  disconnectedCallback() {
    this.#life.abort();
    this.#request.abort();
    this.edit?.end();
    this.removeAttribute("data-live");
  }

  forward(pages = 1) {
    return this.#step(pages, pages < 0 ? "previous" : "next");
  }
  back(pages = 1) {
    return this.forward(-pages);
  }
  today() {
    return this.#go(this.state.today && this.state.now?.slice(0, 10), "today");
  }
  nextYear() {
    return this.#go(this.state.nextYear, "next-year");
  }
  previousYear() {
    return this.#go(this.state.previousYear, "previous-year");
  }
  /** @param {string} date */
  goTo(date) {
    return this.#go(date, "date");
  }
  /** @param {number | string} month From 1, or a name. */
  setMonth(month) {
    return this.show({ ...this.#here(), month: `${month}` }, "month");
  }
  /** @param {number} year */
  setYear(year) {
    return this.show({ ...this.#here(), year: `${year}` }, "year");
  }
  /** @param {string} view */
  setView(view) {
    return this.show({ view, date: this.state.anchor }, "view");
  }
  refresh() {
    return this.#load(this.#here(), "refresh");
  }
  /** Stops listening. The markup stays, and its links still work. */
  destroy() {
    this.disconnectedCallback();
  }

  /** @param {Record<string, string | undefined>} parameters @param {string} action */
  show(parameters, action) {
    this.#steps = 0;
    return this.#load(parameters, action);
  }

  /** @param {string} name @param {object} [detail] @returns {boolean} False if a listener cancelled it. */
  emit(name, detail = { ...this.state, versions: undefined, token: undefined }) {
    return this.dispatchEvent(
      new CustomEvent(`calendar:${name}`, { bubbles: true, cancelable: true, detail }),
    );
  }

  /** Tells screen readers; and everyone, if it is a failure. @param {string} text */
  say(text, failed = false) {
    const message = /** @type {HTMLElement} */ (find(this, ".cal-message"));
    message.classList.toggle("cal-failed", failed && this.emit("error", { message: text }));
    message.textContent = text;
    setTimeout(() => message.textContent === text && message.classList.remove("cal-failed"), 8000);
  }

  /** @param {string} path @param {RequestInit} [options] @param {string} [query] */
  async ask(path, options, query = location.search) {
    return readReply(
      fetch(`${this.dataset.root}/${path}${query}`, options),
      this.dataset.noConnection,
    );
  }

  #here() {
    return { view: this.state.view, [this.state.parameter ?? "date"]: this.state.anchor };
  }

  #own() {
    const query = new URLSearchParams(location.search);
    return OWN.map((name) => query.get(this.dataset.prefix + name)).join();
  }

  /** @param {string | undefined} date @param {string} action */
  async #go(date, action) {
    return date
      ? this.show({ ...this.#here(), [this.state.parameter ?? "date"]: date }, action)
      : false;
  }

  /** Clicks add up while a reply is on its way. @param {number} by @param {"next" | "previous"} action */
  async #step(by, action) {
    if (!this.state[action] && !this.#steps) return false;
    this.#steps += by;
    return this.#load(
      {
        ...this.#here(),
        [this.state.parameter ?? "date"]: this.state.first,
        step: `${this.#steps}`,
      },
      action,
    );
  }

  /** @param {Record<string, string | undefined>} parameters */
  #address(parameters) {
    const url = new URL(location.href);
    for (const name of Object.keys(parameters).length ? OWN : [])
      url.searchParams.delete(this.dataset.prefix + name);
    for (const [name, value] of Object.entries(parameters))
      if (value) url.searchParams.set(this.dataset.prefix + name, value);
    return url;
  }

  /** @param {Record<string, string | undefined>} parameters @param {string} action @returns {Promise<boolean>} Whether this reply was shown. */
  async #load(parameters, action) {
    this.#request.abort();
    const { signal } = (this.#request = new AbortController());
    this.ariaBusy = "true";
    const headers = {
      "Calendar-Page": location.pathname,
      ...(this.dataset.prefix && { "Calendar-Placed": "1" }),
    };
    const reply = await this.ask("fragment", { signal, headers }, this.#address(parameters).search);
    if (signal.aborted || this.signal.aborted) return false;
    this.ariaBusy = null;
    this.#steps = 0;
    // A sign-in page is no calendar.
    if (!reply.ok || !reply.text.startsWith('<div class="cal-frame"')) {
      this.say(reply.detail, true);
      return false;
    }

    const before = { ...this.state };
    this.#replace(reply.text);
    if (action !== "pop" && action !== "refresh") {
      const address = this.#address(this.#here());
      if (address.href !== location.href) history.pushState(history.state, "", address);
    }
    this.#shown = this.#own();
    this.emit("rendered");
    if (action === "refresh") return true;
    this.say(this.state.title ?? "");
    this.emit("navigate", {
      action,
      view: this.state.view,
      first: this.state.first,
      last: this.state.last,
    });
    if (before.month !== this.state.month || before.year !== this.state.year)
      this.emit("monthchange");
    if (before.year !== this.state.year) this.emit("yearchange");
    return true;
  }

  /** @param {string} html */
  #replace(html) {
    this.edit?.end();
    const [old, scroll, key] = [this.state, find(this, ".cal-scroll"), focusKey(this)];
    const [left, top] = [scroll?.scrollLeft ?? 0, scroll?.scrollTop ?? 0];
    this.frame.outerHTML = html;
    const keepsScroll =
      scroll && old.view === this.state.view && old.parameter === this.state.parameter;
    this.#prepare(keepsScroll ? [left, top] : undefined);
    key
      ?.map((selector) => find(this, selector))
      .find(Boolean)
      ?.focus({ preventScroll: true });
  }

  /** @param {[number, number]} [position] */
  #prepare(position) {
    this.versions = Object.assign(Object.create(null), JSON.parse(this.state.versions ?? "{}"));
    prepareKeys(this);
    this.select(this.selectedDate);
    const start = find(this, ".cal-focus");
    if (position || start)
      find(this, ".cal-scroll")?.scrollTo(...(position ?? [0, start?.offsetTop ?? 0]));
    start?.remove();
    for (const part of findAll(document, "[data-cal-part]")) {
      if ((part.dataset.calendar ?? this.dataset.name) !== this.dataset.name) continue;
      if (part.dataset.calPart === "legend")
        part.innerHTML = find(this, ".cal-legend-source")?.innerHTML ?? "";
      else part.textContent = this.frame.getAttribute(`data-${part.dataset.calPart}`);
    }
  }

  /** @param {string | null} date */
  select(date) {
    this.selectedDate = date;
    if (!date) return;
    for (const day of findAll(this, ".day.selected")) day.classList.remove("selected");
    for (const day of findAll(this, `.calendar-day-${date}`)) day.classList.add("selected");
  }
}

// Each mapped calendar serves this file, so a page may load it more than once.
if (!customElements.get("calendar-view")) {
  customElements.define("calendar-view", CalendarView);
  customElements.define("calendar-picker", CalendarPicker);
}
