import { closest, DAY, dateOf, describe, EVENT, on } from "./dom.js";
import { slotOf } from "./places.js";

/** @typedef {import("./calendar.js").CalendarView} CalendarView */

/** CLNDR's classes for buttons, and the methods that they call. */
const BUTTONS = /** @type {const} */ ([
  ["next", "forward"],
  ["previous", "back"],
  ["today", "today"],
  ["next-year", "nextYear"],
  ["previous-year", "previousYear"],
]);

/** @param {CalendarView} view @param {HTMLElement} day */
const about = (view, day) => ({
  date: dateOf(day),
  slot: slotOf(day),
  element: day,
  meta: closest(day, "[data-meta]")?.dataset.meta,
});

/** @param {CalendarView} view @param {HTMLElement} day */
async function clickDay(view, day) {
  const detail = about(view, day);
  const isActive = !day.matches(".inactive");
  if (isActive && "trackSelected" in view.dataset) view.select(detail.date);
  if (isActive && "adjacentDays" in view.dataset && day.matches(".adjacent-month"))
    view.goTo(detail.date);

  // The markup may have only some of the day's events.
  const query = new URLSearchParams(location.search);
  query.set("day", detail.date);
  const reply = await view.ask("day", { signal: view.signal }, `?${query}`);
  if (reply.data.events) view.emit("dayclick", { ...detail, ...reply.data });
  else if (!view.signal.aborted) view.say(reply.detail, true);
}

/** @param {CalendarView} view */
export function watchClicks(view) {
  on(view, "click", (event) => {
    const link = /** @type {HTMLAnchorElement | null} */ (closest(event.target, "a[href]"));
    if (event.defaultPrevented || (link && (event.ctrlKey || event.metaKey || event.shiftKey)))
      return;
    const button = BUTTONS.find(([name]) => closest(event.target, `.clndr-${name}-button`));
    const [element, day] = [closest(event.target, EVENT), closest(event.target, DAY)];
    const query = new URLSearchParams(link?.pathname === location.pathname ? link.search : "");
    const own = (/** @type {string} */ name) => query.get(view.dataset.prefix + name) ?? undefined;

    if (button) view[button[1]]();
    else if (element) return view.emit("eventclick", describe(element)) || event.preventDefault();
    else if (own("view"))
      view.show({ view: own("view"), date: own("date"), list: own("list") }, "link");
    else return day && !link && clickDay(view, day);
    event.preventDefault();
  });

  on(view, "pointerover", ({ target, relatedTarget }) => {
    const day = closest(target, DAY);
    if (!day || day === closest(relatedTarget, DAY)) return;
    const [count, sum] = day.dataset.count
      ? [day.dataset.count, day.dataset.quantity]
      : (JSON.parse(view.state.totals ?? "{}")[dateOf(day)] ?? [0, 0]);
    view.emit("dayhover", { ...about(view, day), count: Number(count), sum: Number(sum) });
  });
}
