import assert from "node:assert/strict";
import { test } from "node:test";
import { spansAfterSteps } from "../../../src/Calendar.Browser/geometry/key-steps.js";
import {
  eventSpan,
  movedTo,
  withEnd,
  withStart,
} from "../../../src/Calendar.Browser/geometry/spans.js";
import { parseTime } from "../../../src/Calendar.Browser/geometry/wall-time.js";
import { eventAt, june, rules, textOf } from "./axes.js";

const DAY = 1440;

test("a move keeps the elapsed length over a clock change", () => {
  const moved = movedTo(eventAt("09T01:00", 120), parseTime("2026-03-29T01:00"), rules);
  assert.equal(textOf(moved), "03-29T01:00 03-29T04:00");
});

test("a start in a skipped hour moves forward by the gap", () => {
  const moved = movedTo(eventAt("09T01:00", 30), parseTime("2026-03-29T02:15"), rules);
  assert.equal(textOf(moved), "03-29T03:15 03-29T03:45");
});

test("an event in the second pass of a repeated hour has its own end", () => {
  const event = eventSpan("2026-10-25T02:30:00+01:00", 60, rules.offsets);
  assert.equal(textOf(event), "10-25T02:30 10-25T03:30");
});

test("neither end passes the other", () => {
  const event = eventAt("09T10:00", 120);
  assert.equal(textOf(withEnd(event, june("09T07:00"), 15, rules)), "06-09T10:00 06-09T10:15");
  assert.equal(textOf(withStart(event, june("09T19:00"), 15, rules)), "06-09T11:45 06-09T12:00");
});

test("a night cannot be shortened by a whole day", () => {
  const night = eventAt("09T22:00", 480);
  assert.equal(withEnd(night, june("09T06:00"), DAY, rules), night);
});

test("an open end stays open", () => {
  assert.equal(textOf(movedTo(eventAt("09", Infinity), june("11"), rules)), "06-11");
});

test("a key steps back over a skipped hour", () => {
  const event = eventSpan("2026-03-29T03:00:00+02:00", 15, rules.offsets);
  const [first] = spansAfterSteps(event, event, { grip: "whole", minutes: -15 }, rules);
  assert.equal(textOf(first), "03-29T01:45 03-29T03:00");
});
