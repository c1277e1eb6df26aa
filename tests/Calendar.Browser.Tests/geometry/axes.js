// Axes of each kind, where a pixel is a minute unless a test says otherwise.

import { eventSpan, spanFields } from "../../../src/Calendar.Browser/geometry/spans.js";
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

const instant = (text) => Date.parse(text) / 60_000;

/** Berlin in 2026: the clocks skip from 02:00 on 29 March, and go back from 03:00 on 25 October. */
export const rules = {
  step: 15,
  canChangeAllDay: true,
  timedMinutes: 60,
  offsets: [
    { since: instant("2025-10-26T01:00Z"), offset: 60 },
    { since: instant("2026-03-29T01:00Z"), offset: 120 },
    { since: instant("2026-10-25T01:00Z"), offset: 60 },
  ],
};

/** An event in June, from a start such as "09T22:00" or "09", and its minutes. */
export function eventAt(start, minutes) {
  const text = start.includes("T") ? `2026-06-${start}:00+02:00` : `2026-06-${start}`;
  return eventSpan(text, minutes, rules.offsets);
}

/** A span's fields without their year, such as "06-09T22:00 06-10T06:00". */
export const textOf = (span) => Object.values(spanFields(span)).join(" ").replaceAll("2026-", "");
