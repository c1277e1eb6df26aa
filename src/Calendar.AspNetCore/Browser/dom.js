/** @typedef {import("./calendar.js").CalendarView} CalendarView */

export const DAY = '[data-date]:not(.empty), [class*="calendar-day-"]';
export const EVENT = "[data-event-id]";

/** @param {ParentNode} root @param {string} selector @returns {HTMLElement | null} */
export const find = (root, selector) => root.querySelector(selector);

/** @param {ParentNode} root @param {string} selector @returns {HTMLElement[]} */
export const findAll = (root, selector) =>
  /** @type {HTMLElement[]} */ ([...root.querySelectorAll(selector)]);

/** @param {EventTarget | null} target @param {string} selector @returns {HTMLElement | null} */
export const closest = (target, selector) =>
  target instanceof Element ? target.closest(selector) : null;

/** @param {HTMLElement} day */
export const dateOf = (day) =>
  day.dataset.date ?? day.getAttribute("class")?.match(/calendar-day-(\S+)/)?.[1] ?? "";

/** @param {HTMLElement} element */
export const describe = (element) => ({
  id: element.dataset.eventId,
  start: element.dataset.start,
  element,
});

/** @param {Element} element */
export const isRtl = (element) => element.matches(":dir(rtl)");

/**
 * Listens for as long as the calendar lives.
 * @template {keyof HTMLElementEventMap} K
 * @param {CalendarView} view @param {K} type @param {(event: HTMLElementEventMap[K]) => unknown} listener @param {EventTarget} [target]
 */
export function on(view, type, listener, target = view, capture = false) {
  target.addEventListener(type, /** @type {EventListener} */ (listener), {
    signal: view.signal,
    passive: false,
    capture,
  });
}

/** Puts a popover at a rectangle of the window. @param {HTMLElement} element @param {number[]} box Left, top, width, height. */
export function float(element, box) {
  ["left", "top", "width", "height"].forEach((side, i) =>
    element.style.setProperty(side, i < box.length ? `${box[i]}px` : ""),
  );
  element.togglePopover(true);
}

/** Never throws: a failure comes with something to tell the user. @param {Promise<Response>} request */
export async function readReply(request, fallback = "") {
  try {
    const response = await request;
    const text = await response.text();
    const data = response.headers.get("content-type")?.includes("json") ? JSON.parse(text) : {};
    return {
      ok: response.ok,
      status: response.status,
      text,
      data,
      detail: data.detail ?? `${fallback} (${response.status})`,
    };
  } catch {
    return { ok: false, status: 0, text: "", data: {}, detail: fallback };
  }
}

/**
 * The nearest of some elements in the direction of an arrow key, as they lie on the screen.
 * @param {HTMLElement} from @param {HTMLElement[]} all @param {string} key
 */
export function neighbor(from, all, key) {
  const [a, sign, across] = [
    from.getBoundingClientRect(),
    /Left|Up/.test(key) ? -1 : 1,
    /Left|Right/.test(key),
  ];
  let best,
    least = Infinity;
  for (const other of all) {
    const b = other.getBoundingClientRect();
    const [along, aside] = across ? [b.x - a.x, b.y - a.y] : [b.y - a.y, b.x - a.x];
    const distance = sign * along + 4 * Math.abs(aside);
    if (sign * along > 1 && distance < least) [best, least] = [other, distance];
  }
  return best;
}
