import { findAll } from "./dom.js";
import { areaOf, measure } from "./places.js";

/** Moves the line for the current time. At each full hour the server draws the page anew, since the line or the day may have gone. @param {import("./calendar.js").CalendarView} view */
export function watchClock(view) {
  let drawn = Date.now();
  view.addEventListener("calendar:rendered", () => (drawn = Date.now()), { signal: view.signal });

  const timer = setInterval(() => {
    const [hour, minute] = (view.state.now ?? "").slice(11, 16).split(":").map(Number);
    const passed = (Date.now() - drawn) / 6e4;
    if (minute + passed >= 60)
      return view.edit || view.ariaBusy || document.hidden || view.refresh();
    for (const line of findAll(view, ".cal-now")) {
      const area = areaOf(line);
      if (!area) continue;
      const { across, days, length } = measure(view, area);
      line.dataset.left ??= line.style.getPropertyValue("--left");
      line.style.setProperty(
        across ? "--left" : "--at",
        `${across ? Number(line.dataset.left) + passed / days / length : hour * 60 + minute + passed}`,
      );
    }
  }, 30000);
  view.signal.addEventListener("abort", () => clearInterval(timer));
}
