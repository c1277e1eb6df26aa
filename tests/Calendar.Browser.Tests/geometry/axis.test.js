import assert from "node:assert/strict";
import { test } from "node:test";
import { pointAt, timeAt } from "../../../src/Calendar.Browser/geometry/axis.js";
import { cell, column, inJune, june, row } from "./axes.js";

test("time runs down a column from its first minute", () => {
  assert.equal(inJune(timeAt(column, { x: 150, y: 50 + 150 })), "09T10:30");
  assert.deepEqual(pointAt(column, june("09T10:30")), { x: 100, y: 200 });
});

test("a point past the end of a column is still on its day", () => {
  assert.equal(inJune(timeAt(column, { x: 150, y: 5000 })), "09T17:59");
});

test("a row leaves out its hidden hours", () => {
  assert.equal(inJune(timeAt(row, { x: 100 + 900, y: 60 })), "10T13:00");
  assert.deepEqual(pointAt(row, june("09T23:00")), pointAt(row, june("10T08:00")));
});

test("a right-to-left row starts at its right edge", () => {
  const mirrored = { ...row, isRtl: true };
  assert.equal(inJune(timeAt(mirrored, { x: 1300 - 300, y: 60 })), "09T13:00");
  assert.equal(pointAt(mirrored, june("09T13:00")).x, 1000);
});

test("a cell is its midnight all over", () => {
  assert.equal(inJune(timeAt(cell, { x: 290, y: 600 })), "09T00:00");
});
