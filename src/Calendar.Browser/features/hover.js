/** @import { CalendarView } from "../calendar/calendar-view.js" */

import { listen } from "../calendar/listen.js";
import { closest } from "../markup/dom.js";
import { dateOf, DAY, describeDay } from "../markup/marks.js";

/**
 * Tells listeners when the pointer comes to another day.
 * @param {CalendarView} view
 */
export function watchHover(view) {
  listen(view, "pointerover", (event) => {
    const day = closest(event.target, DAY);
    if (!day || day === closest(event.relatedTarget, DAY)) return;

    view.emit("dayhover", { ...describeDay(day), ...totalsOf(view, day) });
  });
}

/**
 * Built-in markup has the totals on each day. For the user's own, the frame has them.
 * @param {CalendarView} view
 * @param {HTMLElement} day
 */
function totalsOf(view, day) {
  if (day.dataset.count) {
    return { count: Number(day.dataset.count), sum: Number(day.dataset.quantity) };
  }

  const byDate = JSON.parse(view.state.totals ?? "{}");
  const [count, sum] = byDate[dateOf(day)] ?? [0, 0];
  return { count, sum };
}
