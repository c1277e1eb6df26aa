/** @import { NewEvent, OldEvent } from "../form/changes.js" */
/** @import { Edit } from "../gestures/edit.js" */
/** @import { PageQuery } from "./address.js" */
/** @import { Editing } from "./editable.js" */
/** @import { Transport } from "./transport.js" */

import { watchClicks } from "../features/clicks.js";
import { watchClock } from "../features/clock.js";
import { watchTitle } from "../features/date-picker.js";
import { watchFocus } from "../features/focus.js";
import { watchHover } from "../features/hover.js";
import { watchLegend } from "../features/legend.js";
import { watchLive } from "../features/live.js";
import { requestDay, replaceQuery, requireEditor } from "../features/records.js";
import { watchTooltips } from "../features/tooltip.js";
import { watchZone, withZone } from "../features/zone.js";
import { watchGrips } from "../gestures/event-drag.js";
import { watchKeys } from "../gestures/keyboard.js";
import { watchPan } from "../gestures/pan.js";
import { watchDrags } from "../gestures/pointer.js";
import { watchZoom } from "../gestures/zoom.js";
import { findAll, findRequired } from "../markup/dom.js";
import { scrollToOpening } from "../markup/scroller.js";
import { prepareFirstFrame } from "./frame.js";
import { Holds } from "./holds.js";
import { Message } from "./messages.js";
import { Pager } from "./pager.js";
import { Redraws } from "./redraws.js";
import { noReply } from "./replies.js";
import { transportOf } from "./transport.js";

/** Each adds the listeners of one feature or gesture. A new one goes in this list. */
const WATCHERS = [
  watchDrags,
  watchGrips,
  watchClicks,
  watchTitle,
  watchHover,
  watchKeys,
  watchFocus,
  watchTooltips,
  watchZoom,
  watchPan,
  watchClock,
  watchZone,
  watchLive,
  watchLegend,
];

/**
 * A calendar. .NET renders every page, and the script lays nothing out. Each method
 * that turns the page resolves to whether its page was shown.
 */
export class CalendarView extends HTMLElement {
  /** @type {string | null} */
  selectedDate = null;

  /**
   * The version of each record that can be edited, by id.
   * @type {Record<string, string>}
   */
  versions = {};

  /**
   * The move or resize that is under way.
   * @type {Edit | null}
   */
  edit = null;

  /** What an edit of this page has to go by. It is filled in when a frame is prepared. */
  editing = /** @type {Editing} */ ({});

  /** @type {Transport | undefined} */
  transport;

  /** The classes that clicks are recognised by. A page may rename any of them. */
  targets = {
    nextButton: "clndr-next-button",
    previousButton: "clndr-previous-button",
    todayButton: "clndr-today-button",
    nextYearButton: "clndr-next-year-button",
    previousYearButton: "clndr-previous-year-button",
    empty: "empty",
  };

  holds = new Holds();
  message = new Message(this);

  #life = new AbortController();
  #pager = new Pager(this);

  /** Whatever hears that records have changed tells this. */
  redraws = new Redraws(this, this.#pager);

  get frame() {
    return findRequired(this, ".cal-frame");
  }

  /** What the server says about the page that is shown. */
  get state() {
    return this.frame.dataset;
  }

  /** Aborted when the calendar leaves the page. */
  get signal() {
    return this.#life.signal;
  }

  connectedCallback() {
    this.transport = transportOf(this);
    if (!this.transport) return;

    this.#life = new AbortController();
    this.toggleAttribute("data-live", true);
    for (const watch of WATCHERS) watch(this);
    this.#pager.start();
    this.redraws.start();
    prepareFirstFrame(this);

    // Modules later in the page get to add their listeners first.
    setTimeout(() => {
      if (this.signal.aborted) return;
      this.emit("rendered");
      this.emit("ready");
    });
  }

  disconnectedCallback() {
    this.#life.abort();
    this.#pager.stop();
    this.edit?.end();
    this.removeAttribute("data-live");
  }

  /** Stops listening. The markup stays, and its links still work. */
  destroy() {
    this.disconnectedCallback();
  }

  forward(pages = 1) {
    return this.#pager.step(pages);
  }

  back(pages = 1) {
    return this.forward(-pages);
  }

  async today() {
    const isAllowed = Boolean(this.state.today);
    const date = this.state.now?.split("T")[0];
    const isShown = await this.#pager.goTo(isAllowed ? date : undefined, "today");
    if (isShown) scrollToOpening(this);
    return isShown;
  }

  nextYear() {
    return this.#pager.goTo(this.state.nextYear, "next-year");
  }

  previousYear() {
    return this.#pager.goTo(this.state.previousYear, "previous-year");
  }

  /** @param {string} date */
  goTo(date) {
    return this.#pager.goTo(date, "date");
  }

  /** @param {number | string} month From 1, or a name. */
  setMonth(month) {
    return this.show({ ...this.#pager.here, month: `${month}` }, "month");
  }

  /** @param {number} year */
  setYear(year) {
    return this.show({ ...this.#pager.here, year: `${year}` }, "year");
  }

  /** @param {string} view */
  setView(view) {
    return this.show({ view, date: this.state.anchor }, "view");
  }

  /** Draws the page anew, once any gesture, save or page turn is over. */
  refresh() {
    return this.#pager.refresh();
  }

  /**
   * Sets parameters of the page's query, for the source to choose its records by, and draws anew.
   * @param {Record<string, string | null>} parameters
   */
  async setQuery(parameters) {
    replaceQuery(this, parameters);
    return this.refresh();
  }

  /** @param {NewEvent[]} events */
  async addEvents(events) {
    return (await requireEditor(this)).addEvents(this, events);
  }

  /** @param {OldEvent[]} events */
  async removeEvents(events) {
    return (await requireEditor(this)).removeEvents(this, events);
  }

  /**
   * All the events that touch a day, drawn or not.
   * @param {string} date
   */
  async eventsOn(date) {
    const reply = await requestDay(this, date);
    if (!reply.data.events) throw new Error(reply.detail);
    return reply.data.events;
  }

  /**
   * @param {PageQuery} query
   * @param {string} action What listeners are told was done.
   */
  show(query, action) {
    return this.#pager.show(query, action);
  }

  /**
   * Gives a day the class "selected", on this page and on later ones.
   * @param {string | null} date
   */
  select(date) {
    this.selectedDate = date;
    if (!date) return;

    for (const day of findAll(this, ".day.selected")) day.classList.remove("selected");
    for (const day of findAll(this, `.calendar-day-${date}`)) day.classList.add("selected");
  }

  /**
   * @param {string} name
   * @param {object} [detail] By default, the state without its secrets.
   * @returns {boolean} False if a listener cancelled it.
   */
  emit(name, detail = { ...this.state, versions: undefined, token: undefined }) {
    const event = new CustomEvent(`calendar:${name}`, { bubbles: true, cancelable: true, detail });
    return this.dispatchEvent(event);
  }

  /**
   * Tells screen readers; and everyone, if it is a failure that no listener shows itself.
   * @param {string} text
   */
  say(text, isFailure = false) {
    if (isFailure) this.message.fail(text);
    else this.message.tell(text);
  }

  /**
   * Calls one of the calendar's endpoints. Every request of the calendar goes through here.
   * @param {string} path
   * @param {RequestInit} [options]
   * @param {string} [search] By default, the page's query.
   */
  async ask(path, options = {}, search = location.search) {
    return (
      this.transport?.ask(path, withZone(this, path, options), search) ?? noReply(this.dataset)
    );
  }
}
