import { closest, DAY, dateOf, EVENT, find, findAll, float, isRtl, on } from "./dom.js";
import { Edit } from "./edit.js";
import { areaOf, measure, placeAt, placeIn, pointOf, slotOf, toText } from "./places.js";

/**
 * @typedef {import("./places.js").Place} Place @typedef {import("./calendar.js").CalendarView} CalendarView
 * @typedef {{ moveTo(place: Place): void, save(): unknown, cancel(): void }} Gesture
 */

/** The place where an event's box ends, to the minute. @param {CalendarView} view @param {HTMLElement} element @param {HTMLElement} area */
export function endOf(view, element, area) {
  const [box, m] = [element.getBoundingClientRect(), measure(view, area)];
  const x = isRtl(element) ? box.x + 2 : box.right - 2;
  const place =
    m.down || m.across
      ? placeIn(view, area, x, box.bottom + 1)
      : placeAt(view, { area, time: 0 }, x, box.y + 2);
  return { ...place, time: Math.round(place.time / Math.min(5, m.step)) * Math.min(5, m.step) };
}

/** Marks the days from one to another, and gives the range. @param {CalendarView} view @param {HTMLElement} [from] @param {HTMLElement} [to] */
export function markDays(view, from, to) {
  const [start, end] = from && to ? [dateOf(from), dateOf(to)].sort() : ["~", ""];
  for (const day of findAll(view, DAY))
    day.classList.toggle("cal-in-range", dateOf(day) >= start && dateOf(day) <= end);
  return { start, end };
}

/** @param {CalendarView} view @param {Place} from @returns {Gesture} */
function selectRange(view, from) {
  const m = measure(view, from.area);
  const band = Object.assign(view.appendChild(document.createElement("div")), {
    className: "cal-range",
    popover: "manual",
  });
  let range = {};
  const cancel = () => (band.remove(), markDays(view));
  return {
    cancel,
    save: () => (cancel(), view.emit("rangeselect", { ...range, slot: slotOf(from.area) })),
    moveTo(to) {
      if (!m.down && !m.across) return void (range = markDays(view, from.area, to.area));
      const [first, last] = [from, m.down ? to : { ...to, area: from.area }]
        .sort((a, b) => a.time - b.time)
        .map(({ area, time }, i) => ({ area, time: (Math.floor(time / m.step) + i) * m.step }));
      range =
        m.step < 1440
          ? { start: toText(first.time), end: toText(last.time) }
          : { start: toText(first.time).slice(0, 10), end: toText(last.time - 1).slice(0, 10) };
      const [[x0, y0], [x1, y1]] = [pointOf(view, first), pointOf(view, last)];
      float(band, [
        Math.min(x0, x1),
        Math.min(y0, y1),
        Math.abs(x1 - x0) + (m.down ? m.box.width : 0),
        m.down ? Math.abs(y1 - y0) : m.box.height,
      ]);
    },
  };
}

/** Dragging events, and selecting ranges. A finger has to rest first, so that it can still scroll. @param {CalendarView} view */
export function watchDrags(view) {
  /** @type {{ down: PointerEvent, place: Place, begin(): Gesture, gesture?: Gesture, timer?: number } | undefined} */
  let press;
  let swallowsClick = false;

  /** @param {"save" | "cancel"} how */
  function release(how) {
    clearTimeout(press?.timer);
    swallowsClick ||= !!press?.gesture;
    press?.gesture?.[how]();
    press = undefined;
  }

  on(view, "pointerdown", (down) => {
    release("cancel");
    swallowsClick = false;
    const element = closest(down.target, EVENT);
    const area = areaOf(element ?? /** @type {HTMLElement} */ (down.target));
    if (
      down.button ||
      !down.isPrimary ||
      view.edit ||
      !area ||
      closest(
        down.target,
        element ? "input, button" : "a, input, button, .cal-column-head, .cal-scale, .cal-agenda",
      )
    )
      return;
    if (element && !("editable" in element.dataset)) return;

    const { clientX: x, clientY: y } = down;
    const place = placeAt(view, { area, time: 0 }, x, y);
    const [box, isDown, isTouch] = [
      element?.getBoundingClientRect() ?? new DOMRect(),
      measure(view, area).down,
      down.pointerType === "touch",
    ];
    const [distance, size] = isDown
      ? [box.bottom - y, box.height]
      : [isRtl(area) ? x - box.x : box.right - x, box.width];
    const isResize =
      distance < Math.min(isTouch ? 16 : 8, size / 3) && !element?.matches(".cal-after");
    const begin = () =>
      element
        ? new Edit(view, element, isResize ? endOf(view, element, area) : place, isResize)
        : selectRange(view, place);
    press = { down, place, begin };
    if (isTouch)
      press.timer = setTimeout(() => press && (press.gesture = begin()).moveTo(place), 300);
  });

  on(
    view,
    "pointermove",
    ({ clientX: x, clientY: y, pointerId }) => {
      if (pointerId !== press?.down.pointerId) return;
      if (!press.gesture) {
        if (Math.hypot(x - press.down.clientX, y - press.down.clientY) < (press.timer ? 10 : 4))
          return;
        if (press.timer) return release("cancel");
        press.gesture = press.begin();
      }
      const scroll = find(view, ".cal-scroll");
      const box = scroll?.getBoundingClientRect();
      if (box)
        scroll?.scrollBy(
          x > box.right - 12 ? 16 : x < box.x + 12 ? -16 : 0,
          y > box.bottom - 12 ? 16 : y < box.y + 12 ? -16 : 0,
        );
      press.gesture.moveTo((press.place = placeAt(view, press.place, x, y)));
    },
    document,
  );

  on(view, "pointerup", () => release("save"), document);
  on(view, "pointercancel", () => release("cancel"), document);
  on(view, "keydown", (event) => event.key === "Escape" && release("cancel"), document);
  on(
    view,
    "click",
    (event) =>
      swallowsClick &&
      event.detail &&
      !closest(event.target, "dialog") &&
      (event.preventDefault(), event.stopPropagation()),
    view,
    true,
  );
  on(view, "touchmove", (event) => press?.gesture && event.preventDefault());
  on(view, "contextmenu", (event) => press?.timer && event.preventDefault());
  on(view, "dragstart", (event) => press && event.preventDefault());
}
