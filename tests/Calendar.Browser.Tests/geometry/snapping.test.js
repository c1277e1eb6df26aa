import assert from "node:assert/strict";
import { test } from "node:test";
import {
  rangeText,
  snapShift,
  snapToStep,
} from "../../../src/Calendar.Browser/geometry/snapping.js";
import { june } from "./axes.js";

const DAY = 1440;

test("a drag snaps the time to the nearest step of the day", () => {
  assert.equal(snapShift(june("09T15:20"), 47, 15), 40);
});

test("a drag straight across keeps the time of day", () => {
  assert.equal(snapShift(june("09T15:20"), 2 * DAY + 6, 15), 2 * DAY);
});

test("whole steps keep the odd minutes, and any other time goes to a step", () => {
  assert.equal(snapToStep(june("10T15:50"), june("09T15:20"), 15), june("10T15:50"));
  assert.equal(snapToStep(june("10T15:51"), june("09T15:20"), 15), june("10T15:45"));
});

test("a range of days includes its end, and a range of times does not", () => {
  assert.deepEqual(rangeText(june("09"), june("11"), false), {
    start: "2026-06-09",
    end: "2026-06-10",
  });
  assert.equal(rangeText(june("09"), june("11"), true).end, "2026-06-11T00:00");
});
