import { closest, DAY, dateOf, EVENT, find, findAll, isRtl, neighbor, on } from "./dom.js";
import { endOf, markDays } from "./drag.js";
import { Edit } from "./edit.js";
import { areaOf, measure, stepFrom, toTime } from "./places.js";

/** @typedef {import("./calendar.js").CalendarView} CalendarView */

/** @param {CalendarView} view */
const daysOf = (view) => findAll(view, DAY).filter((day) => !day.closest('[aria-hidden="true"]'));

/** The days are one tab stop, and the events another; arrows move within each. @param {CalendarView} view */
export function prepareKeys(view) {
  const [days, events] = [daysOf(view), findAll(view, EVENT)];
  for (const element of [...days, ...events]) element.tabIndex = -1;
  for (const stop of [days.find((day) => day.matches(".today")) ?? days[0], events[0]])
    if (stop) stop.tabIndex = 0;
  for (const element of events)
    element.toggleAttribute(
      "data-editable",
      (element.dataset.eventId ?? "") in view.versions && !!areaOf(element),
    );
  for (const grid of findAll(view, ".cal-grid")) grid.role = "grid";
  for (const picture of findAll(view, "svg:has([data-date])")) picture.role = "group";
  for (const button of findAll(view, '[class*="clndr-"][class*="-button"]:not(a[href], button)'))
    Object.assign(button, { tabIndex: 0, role: button.role ?? "button" });
}

/** Selectors for what stands in for the focused element after a render, best first. @param {CalendarView} view */
export function focusKey(view) {
  const element = /** @type {HTMLElement} */ (document.activeElement);
  if (!view.frame.contains(element)) return;
  const has = (/** @type {string} */ name) =>
    element.hasAttribute(name)
      ? `[${name}="${CSS.escape(element.getAttribute(name) ?? "")}"]`
      : ":not(*)";
  const button = [...element.classList].find((name) => name.startsWith("clndr-"));
  return [
    has("data-event-id") + has("data-start"),
    has("data-start"),
    has("data-date"),
    has("data-zoom"),
    `.${button}`,
    element.matches(".cal-view-link") ? ".cal-view-link[aria-current]" : ":not(*)",
    `:is(${DAY})[tabindex="0"]`,
    "a[href]",
  ];
}

/** @param {CalendarView} view @param {HTMLElement} element @param {boolean} isResize */
function pickUp(view, element, isResize) {
  const area = /** @type {HTMLElement} */ (areaOf(element));
  const m = measure(view, area);
  view.edit?.end();
  return new Edit(
    view,
    element,
    isResize
      ? endOf(view, element, area)
      : {
          area,
          time: m.step < 1440 ? Math.max(m.origin, toTime(element.dataset.start ?? "")) : m.origin,
        },
    isResize,
  );
}

/** @param {CalendarView} view @param {Edit} edit @param {KeyboardEvent} event */
function steer(view, edit, { key, shiftKey }) {
  if (key === "Escape") edit.cancel();
  else if (key === "Enter" || key === " ") edit.save();
  else if (key.startsWith("Arrow")) {
    if (shiftKey !== edit.isResize && !edit.by && edit.to.area === edit.from.area)
      edit = pickUp(view, edit.element, shiftKey);
    // One edit is a move or a resize, never both.
    if (shiftKey === edit.isResize) edit.moveTo(stepFrom(view, edit.to, key));
    view.say(edit.label);
  } else return false;
  return true;
}

/** @param {CalendarView} view */
export function watchKeys(view) {
  /** @type {HTMLElement | undefined} */
  let anchor;

  /** @param {HTMLElement} target @param {KeyboardEvent} event */
  function navigate(target, { key, shiftKey }) {
    const isEvent = target.matches(EVENT);
    const all = isEvent ? findAll(view, EVENT) : daysOf(view);
    const forward = /Down|Right/.test(key) !== (/Left|Right/.test(key) && isRtl(target));
    // Events that lie on one another are reached in their order.
    const next =
      key === "Home"
        ? all[0]
        : key === "End"
          ? all.at(-1)
          : ((isEvent && /Up|Down/.test(key) ? undefined : neighbor(target, all, key)) ??
            all[all.indexOf(target) + (forward ? 1 : -1)]);
    anchor = shiftKey && !isEvent ? (anchor ?? target) : undefined;
    markDays(view, anchor, next ?? target);
    next?.focus();
  }

  on(view, "keydown", (event) => {
    const [target, { key }] = [/** @type {HTMLElement} */ (event.target), event];
    if (event.altKey || event.ctrlKey || event.metaKey || view.edit?.isSent) return;
    if (view.edit) return steer(view, view.edit, event) && event.preventDefault();
    if (!target.matches(`${DAY}, ${EVENT}, [role="button"]`)) return;

    if (key === " " && "editable" in target.dataset)
      view.say(pickUp(view, target, false) && (view.dataset.hint ?? ""));
    else if (key === "Enter" && anchor?.isConnected) {
      view.emit("rangeselect", markDays(view, anchor, target));
      markDays(view, (anchor = undefined));
    } else if (key === "Enter" || key === " ")
      (find(target, target.matches(EVENT) ? "a[href]" : ":not(*)") ?? target).dispatchEvent(
        new MouseEvent("click", { bubbles: true, cancelable: true }),
      );
    else if (key === "PageDown") view.forward();
    else if (key === "PageUp") view.back();
    else if (/^(Arrow|Home|End)/.test(key)) navigate(target, event);
    else return;
    event.preventDefault();
  });

  on(view, "focusin", ({ target }) => {
    const element = /** @type {HTMLElement} */ (target);
    const kind = [EVENT, DAY].find((selector) => element.matches(selector));
    if (!kind) return;
    for (const other of findAll(view, `:is(${kind})[tabindex="0"]`)) other.tabIndex = -1;
    element.tabIndex = 0;
    if ("editable" in element.dataset) element.ariaDescription = view.dataset.hint ?? null;
    else if (kind === DAY && !element.textContent?.trim()) element.ariaLabel = dateOf(element);
  });

  on(
    view,
    "focusout",
    ({ target }) =>
      view.edit?.element === closest(target, EVENT) && !view.edit.isSent && view.edit.cancel(),
  );
}
