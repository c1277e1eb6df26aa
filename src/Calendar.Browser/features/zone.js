// A calendar that is shown in the viewer's zone. The server first sends it in its own.

/** @import { CalendarView } from "../calendar/calendar-view.js" */

const BROWSERS_ZONE = Intl.DateTimeFormat().resolvedOptions().timeZone;

/** @param {CalendarView} view */
export function watchZone(view) {
  const { zone = BROWSERS_ZONE } = view.state;
  if (zone !== BROWSERS_ZONE) queueMicrotask(() => view.refresh());
}

/**
 * A new page is wanted in the browser's zone. Anything else is about the times that are shown.
 * @param {CalendarView} view
 * @param {string} path
 * @param {RequestInit} options
 * @returns {RequestInit}
 */
export function withZone(view, path, options) {
  const { zone } = view.state;
  if (!zone) return options;

  const headers = new Headers(options.headers);
  headers.set("Calendar-Zone", path === "fragment" ? BROWSERS_ZONE : zone);
  return { ...options, headers };
}
