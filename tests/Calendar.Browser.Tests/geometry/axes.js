// Axes of each kind, where a pixel is a minute unless a test says otherwise.

import { formatTime, parseTime } from "../../../src/Calendar.Browser/geometry/wall-time.js";

/** A time in June 2026, from text such as "09T08:00" or "09". */
export const june = (text) => parseTime(`2026-06-${text}`);

export const inJune = (time) => formatTime(time).slice("2026-06-".length);

/** 9 June from 08:00 to 18:00. */
export const column = {
  kind: "column",
  box: { x: 100, y: 50, width: 200, height: 600 },
  isRtl: false,
  origin: june("09"),
  days: 1,
  firstMinute: 480,
  minutesPerDay: 600,
  step: 15,
};

/** 9 and 10 June, each from 08:00 to 18:00. */
export const row = {
  ...column,
  kind: "row",
  box: { x: 100, y: 50, width: 1200, height: 40 },
  days: 2,
};

export const cell = { ...column, kind: "cell", firstMinute: 0, minutesPerDay: 1440, step: 1440 };
