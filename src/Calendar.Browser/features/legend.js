/** @import { CalendarView } from "../calendar/calendar-view.js" */

import { listen } from "../calendar/listen.js";
import { find } from "../markup/dom.js";

/**
 * A legend that was folded away stays so on the pages that follow.
 * @param {CalendarView} view
 */
export function watchLegend(view) {
  const findToggle = () =>
    /** @type {HTMLDetailsElement | null} */ (find(view, ".cal-legend-toggle"));
  let isOpen = true;

  const remember = () => (isOpen = findToggle()?.open ?? isOpen);
  const restore = () => findToggle()?.toggleAttribute("open", isOpen);
  listen(view, "toggle", remember, { capture: true });
  view.addEventListener("calendar:rendered", restore, { signal: view.signal });
}
