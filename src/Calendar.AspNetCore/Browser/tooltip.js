import { closest, describe, EVENT, find, findAll, float, on } from "./dom.js";

/** Shows an event's title attribute on hover and on focus. @param {import("./calendar.js").CalendarView} view */
export function watchTooltips(view) {
  const tooltip = /** @type {HTMLElement} */ (find(view, ".cal-tooltip"));
  const hide = () => tooltip.togglePopover(false);

  /** @param {Event} event */
  function show({ target }) {
    const element = closest(target, EVENT);
    if (!element || view.edit) return hide();
    // The browser's own tooltip would lie on top.
    element.dataset.tooltip ??= element.title;
    for (const titled of [element, ...findAll(element, "[title]")]) titled.removeAttribute("title");
    tooltip.textContent = element.dataset.tooltip;
    if (!view.emit("tooltip", { ...describe(element), tooltip }) || !tooltip.hasChildNodes())
      return hide();

    const box = element.getBoundingClientRect();
    float(tooltip, [0, 0]);
    const { width, height } = tooltip.getBoundingClientRect();
    float(tooltip, [
      Math.max(4, Math.min(box.x, innerWidth - width - 4)),
      box.y > height + 8 ? box.y - height - 4 : Math.min(box.bottom + 4, innerHeight - height),
    ]);
  }

  on(view, "pointerover", show);
  on(view, "focusin", show);
  on(view, "pointerleave", hide);
  on(view, "focusout", hide);
  on(view, "wheel", hide);
  on(view, "keydown", (event) => event.key === "Escape" && hide(), document);
  view.addEventListener("calendar:navigate", hide, { signal: view.signal });
}
