import assert from "node:assert/strict";
import { test } from "node:test";
import { closedReason } from "../../../src/Calendar.Browser/geometry/closed.js";
import { parseTime } from "../../../src/Calendar.Browser/geometry/wall-time.js";

/** @import { Closed } from "../../../src/Calendar.Browser/geometry/closed.js" */

/** @param {string} time On the day when Berlin's clocks go forward, at 01:00 in UTC. */
const at = (time) => parseTime(`2026-03-29T${time}`);

const berlin = [
  { since: 0, offset: 60 },
  { since: at("01:00"), offset: 120 },
];

/**
 * In UTC. On the wall, the repair is from 12:00 to 13:00, and the break from 12:30 to 14:00.
 * @type {Closed[]}
 */
const closed = [
  { reason: "Repair", times: [[at("10:00"), at("11:00")]] },
  {
    reason: "Break",
    times: [
      [at("00:00"), at("00:30")],
      [at("10:30"), at("12:00")],
    ],
  },
];

/**
 * @param {string} start
 * @param {string} end
 */
const reasonFor = (start, end) =>
  closedReason(closed, { start: at(start), end: at(end), allDay: false }, berlin);

test("a span that only touches a closed time is open", () => {
  assert.equal(reasonFor("11:00", "12:00"), "");
  assert.equal(reasonFor("14:00", "15:00"), "");
});

test("one closed minute is enough", () => {
  assert.equal(reasonFor("11:00", "12:01"), "Repair");
  assert.equal(reasonFor("13:59", "15:00"), "Break");
});

test("of two reasons, the first is given", () => {
  assert.equal(reasonFor("12:45", "13:30"), "Repair");
});

test("a span with no length takes up its start", () => {
  assert.equal(reasonFor("12:00", "12:00"), "Repair");
  assert.equal(reasonFor("14:00", "14:00"), "");
});

test("before a clock change, the earlier offset holds", () => {
  assert.equal(reasonFor("01:00", "01:15"), "Break");
  assert.equal(reasonFor("01:30", "04:00"), "");
});
