import { describe, find, float, isRtl } from "./dom.js";
import { measure, pointOf, slotOf, toText, toTime } from "./places.js";

/** @typedef {import("./places.js").Place} Place @typedef {import("./calendar.js").CalendarView} CalendarView */

/** A move or a resize under way, by pointer or by keys. The event stays where it is until the server has drawn it anew. */
export class Edit {
  by = 0;
  isSent = false;
  label = "";

  /** @param {CalendarView} view @param {HTMLElement} element @param {Place} from Where it was picked up; for a resize, its end. @param {boolean} isResize */
  constructor(view, element, from, isResize) {
    this.view = view;
    this.element = element;
    this.from = this.to = from;
    this.isResize = isResize;
    this.ghost = /** @type {HTMLElement} */ (element.cloneNode(true));
    for (const name of ["data-event-id", "id", "tabindex"]) this.ghost.removeAttribute(name);
    Object.assign(this.ghost, { popover: "manual", inert: true }).classList.add("cal-ghost");
    element.after(this.ghost);
    element.classList.add("cal-moving");
    find(view, ".cal-tooltip")?.togglePopover(false);
    view.edit = this;
    this.moveTo(from);
  }

  /** Snaps, and draws the preview. @param {Place} place */
  moveTo(place) {
    const { view, from, element, isResize } = this;
    const m = measure(view, from.area);
    const start = toTime(element.dataset.start ?? "");
    const base = isResize ? from.time : start;
    const raw = place.time - from.time;
    // A drag straight across keeps the time of day.
    const days = Math.round(raw / 1440) * 1440;
    const step = element.dataset.start?.includes("T") ? m.step : 1440;
    const [time, minute] = [base + raw, (((base + raw) % 1440) + 1440) % 1440];
    this.by =
      step === 1440 || Math.abs(raw - days) < step / 2
        ? days
        : raw % step
          ? Math.round(time - minute + Math.round(minute / step) * step - base)
          : raw;
    this.to = { area: isResize && m.across ? from.area : place.area, time: from.time + this.by };

    const [[x0, y0], [x1, y1], box] = [
      pointOf(view, from),
      pointOf(view, this.to),
      element.getBoundingClientRect(),
    ];
    const [dx, dy] = [x1 - x0, y1 - y0];
    const width = Math.max(8, box.width + (isRtl(element) ? -dx : dx));
    float(
      this.ghost,
      !isResize
        ? [box.x + dx, box.y + dy, box.width, box.height]
        : m.down
          ? [box.x + dx, box.y, box.width, Math.max(8, box.height + dy)]
          : [isRtl(element) ? box.right - width : box.x, box.y + dy, width, box.height],
    );

    const format = /** @type {Intl.DateTimeFormatOptions} */ ({
      timeZone: "UTC",
      weekday: "long",
      month: "long",
      day: "numeric",
      calendar: "gregory",
    });
    const date = new Date((base + this.by) * 6e4);
    const clock =
      step < 1440
        ? date.toLocaleTimeString(view.lang, { timeZone: "UTC", timeStyle: "short" })
        : "";
    this.label = [date.toLocaleDateString(view.lang, format), clock, slotOf(this.to.area)]
      .filter(Boolean)
      .join(", ");
    const shown = find(this.ghost, "time");
    if (shown && clock) shown.textContent = isResize ? `– ${clock}` : clock;
  }

  end() {
    this.ghost.remove();
    this.element.classList.remove("cal-moving");
    if (this.view.edit === this) this.view.edit = null;
  }

  cancel() {
    this.end();
    this.view.say(this.view.dataset.cancelled ?? "");
  }

  async save() {
    const { view, element, isResize } = this;
    const slot = slotOf(this.to.area);
    const changesSlot = !isResize && slot !== undefined && slot !== slotOf(this.from.area);
    if (!this.by && !changesSlot) return this.end();

    this.isSent = true;
    const { id = "", start = "" } = describe(element);
    const version = view.versions[id];
    const scope = version.endsWith("*") ? await this.#askScope() : "all";
    if (!scope) return this.cancel();

    // A short card is drawn longer than it is, so a resize on an axis says where it ends.
    const isExact = isResize && start.includes("T") && measure(view, this.from.area).step < 1440;
    const body = new URLSearchParams({
      [view.state.tokenName ?? ""]: view.state.token ?? "",
      id,
      start,
      version,
      scope,
      action: isResize ? "resize" : "move",
      ...(isExact ? { to: toText(this.to.time) } : { by: `${this.by}` }),
      ...(changesSlot && { slot }),
    });
    const reply = await view.ask("edit", {
      method: "POST",
      body,
      signal: AbortSignal.timeout(30000),
    });
    const isSaved = reply.ok && reply.data.start;
    // Focus follows the event by its start.
    if (isSaved) element.dataset.start = reply.data.start;
    if ((isSaved || reply.status === 409) && !view.ariaBusy) await view.refresh();
    this.end();
    view.say(reply.detail, !isSaved);
    if (isSaved)
      view.emit(isResize ? "resized" : "moved", {
        id,
        from: start,
        start: reply.data.start,
        end: reply.data.end,
        slot: reply.data.slot,
        scope,
      });
  }

  /** @returns {Promise<string>} Empty if the user thinks better of it. */
  #askScope() {
    const dialog = /** @type {HTMLDialogElement} */ (find(this.view, "dialog.cal-dialog"));
    dialog.returnValue = "";
    dialog.showModal();
    return new Promise((resolve) =>
      dialog.addEventListener("close", () => resolve(dialog.returnValue), { once: true }),
    );
  }
}
