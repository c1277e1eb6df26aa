import { closest, DAY, dateOf, findAll, isRtl, neighbor } from "./dom.js";

/**
 * A point in a view. Its time counts wall-clock minutes from 1970, so no zone comes into it.
 * @typedef {{ area: HTMLElement, time: number }} Place
 * @typedef {import("./calendar.js").CalendarView} CalendarView
 */

const AXIS = "[data-minutes], [data-days]";

/** @param {string} text An ISO date or time. Any offset is left out. */
export const toTime = (text) => Date.parse(`${text}T00:00`.slice(0, 16) + "Z") / 6e4;

/** @param {number} time */
export const toText = (time) => new Date(time * 6e4).toISOString().slice(0, 16);

/** @param {HTMLElement} area */
export const slotOf = (area) => closest(area, "[data-slot]")?.dataset.slot;

/** How time lies in a day's cell, a column of hours or a timeline's row. @param {CalendarView} view @param {HTMLElement} area */
export function measure(view, area) {
  const [first, last] = area.dataset.minutes?.split(" ").map(Number) ?? [0, 1440];
  const [days, day] = [Number(area.dataset.days), closest(area, DAY)];
  return {
    box: area.getBoundingClientRect(),
    first,
    length: last - first,
    days: days || 1,
    across: days > 0,
    down: !days && area.matches(AXIS),
    origin: toTime(days || !day ? (view.state.first ?? "") : dateOf(day)),
    step: area.dataset.minutes ? Number(view.state.snap) : 1440,
  };
}

/** @param {HTMLElement} element */
export const areaOf = (element) => closest(element, AXIS) ?? closest(element, DAY);

/** The areas of the same kind. @param {CalendarView} view @param {HTMLElement} area */
const peersOf = (view, area) => findAll(view, area.matches(AXIS) ? AXIS : DAY);

/** @param {CalendarView} view @param {HTMLElement} area @param {number} x @param {number} y @returns {Place} */
export function placeIn(view, area, x, y) {
  const m = measure(view, area);
  const share = m.across
    ? (isRtl(area) ? m.box.right - x : x - m.box.x) / m.box.width
    : m.down
      ? (y - m.box.y) / m.box.height
      : 0;
  const minutes = Math.min(Math.max(share, 0), 1 - 1e-9) * m.days * m.length;
  return {
    area,
    time:
      m.origin +
      Math.floor(minutes / m.length) * 1440 +
      (m.step < 1440 ? m.first + (minutes % m.length) : 0),
  };
}

/** The place under the pointer, or else the nearest in the area that it was last in. @param {CalendarView} view @param {Place} last @param {number} x @param {number} y */
export function placeAt(view, last, x, y) {
  const holds = (/** @type {DOMRect} */ box) =>
    x >= box.x && x < box.right && y >= box.y && y < box.bottom;
  return placeIn(
    view,
    peersOf(view, last.area).find((area) => holds(area.getBoundingClientRect())) ?? last.area,
    x,
    y,
  );
}

/** @param {CalendarView} view @param {Place} place */
export function pointOf(view, { area, time }) {
  const m = measure(view, area);
  const days = m.across ? Math.floor((time - m.origin) / 1440) : 0;
  const minutes = time - m.origin - days * 1440 - m.first;
  const share =
    (days * m.length + (m.across ? Math.min(Math.max(minutes, 0), m.length) : minutes)) /
    m.days /
    m.length;
  return [
    m.box.x + (m.across ? (isRtl(area) ? 1 - share : share) * m.box.width : 0),
    m.box.y + (m.down ? share * m.box.height : 0),
  ];
}

/** The place one press of an arrow key away. @param {CalendarView} view @param {Place} place @param {string} key @returns {Place} */
export function stepFrom(view, { area, time }, key) {
  const m = measure(view, area);
  const sideways = /Left|Right/.test(key);
  if (sideways ? m.across : m.down)
    return {
      area,
      time: time + (/Left|Up/.test(key) !== (sideways && isRtl(area)) ? -m.step : m.step),
    };
  const next = neighbor(area, peersOf(view, area), key) ?? area;
  return { area: next, time: time + measure(view, next).origin - m.origin };
}
