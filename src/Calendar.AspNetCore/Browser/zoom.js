import { closest, find, isRtl, on } from "./dom.js";

/** Zoom by buttons, Ctrl and wheel, or pinch; and pan by an axis or the middle button. @param {import("./calendar.js").CalendarView} view */
export function watchZoom(view) {
  let [zoom, spread] = [1, 0];
  /** @type {HTMLElement | null} */
  let panning = null;

  /** Keeps what is at a point of the window there. @param {number} factor @param {number} [x] @param {number} [y] */
  function scale(factor, x, y) {
    const scroll = find(view, ".cal-scroll");
    if (!scroll) return;
    const box = scroll.getBoundingClientRect();
    const [dx, dy] = [
      (x ?? box.x + box.width / 2) - (isRtl(scroll) ? box.right : box.x),
      (y ?? box.y + box.height / 2) - box.y,
    ];
    const [left, top] = [
      (scroll.scrollLeft + dx) / scroll.scrollWidth,
      (scroll.scrollTop + dy) / scroll.scrollHeight,
    ];
    zoom = Math.min(4, Math.max(0.4, zoom * factor));
    view.style.setProperty("--zoom", `${zoom}`);
    scroll.scrollTo(left * scroll.scrollWidth - dx, top * scroll.scrollHeight - dy);
  }

  /** @param {TouchEvent} event */
  function pinch(event) {
    const [a, b] = event.touches;
    const next =
      b && closest(event.target, ".cal-sheet, .cal-lines")
        ? Math.hypot(a.clientX - b.clientX, a.clientY - b.clientY)
        : 0;
    if (next && event.cancelable) event.preventDefault();
    if (next && spread && event.type === "touchmove")
      scale(next / spread, (a.clientX + b.clientX) / 2, (a.clientY + b.clientY) / 2);
    spread = next;
  }

  on(view, "click", ({ target }) => {
    const direction = closest(target, "[data-zoom]")?.dataset.zoom;
    if (direction) scale(1.25 ** Number(direction));
  });
  on(view, "wheel", (event) => {
    if (!event.ctrlKey || !closest(event.target, ".cal-sheet, .cal-lines")) return;
    event.preventDefault();
    scale(2 ** (-event.deltaY / (event.deltaMode ? 16 : 400)), event.clientX, event.clientY);
  });
  on(view, "touchstart", pinch);
  on(view, "touchmove", pinch);

  on(view, "pointerdown", (event) => {
    const grabs =
      event.pointerType === "mouse" &&
      (event.button === 1 || closest(event.target, ".cal-axis, .cal-column-head, .cal-scale"));
    panning = grabs ? closest(event.target, ".cal-scroll") : null;
    if (panning) event.preventDefault();
  });
  on(
    view,
    "pointermove",
    (event) => panning?.scrollBy(-event.movementX, -event.movementY),
    document,
  );
  on(view, "pointerup", () => (panning = null), document);
}
