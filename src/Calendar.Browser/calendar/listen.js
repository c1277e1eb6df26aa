/** @import { CalendarView } from "./calendar-view.js" */

/**
 * Listens for as long as the calendar lives.
 * @template {keyof HTMLElementEventMap} Type
 * @param {CalendarView} view
 * @param {Type} type
 * @param {(event: HTMLElementEventMap[Type]) => void} listener
 * @param {{ target?: EventTarget, capture?: boolean }} [options] The target is the view by default.
 */
export function listen(view, type, listener, { target = view, capture = false } = {}) {
  target.addEventListener(type, /** @type {EventListener} */ (listener), {
    signal: view.signal,
    passive: false,
    capture,
  });
}
