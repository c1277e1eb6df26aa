import assert from "node:assert/strict";
import { test } from "node:test";
import { edgeScroll } from "../../../src/Calendar.Browser/geometry/edge-scroll.js";
import {
  bandBetween,
  isOnEndHandle,
  resizedBox,
} from "../../../src/Calendar.Browser/geometry/previews.js";
import { column, row } from "./axes.js";

const card = { x: 100, y: 100, width: 80, height: 60 };

test("a finger has a larger handle than a mouse", () => {
  const point = { x: 120, y: 148 };
  assert.equal(isOnEndHandle(card, column, point, false), false);
  assert.equal(isOnEndHandle(card, column, point, true), true);
});

test("right to left, a bar grows to the left", () => {
  const grown = resizedBox(card, { ...row, isRtl: true }, { x: -30, y: 0 });
  assert.deepEqual(grown, { ...card, x: 70, width: 110 });
});

test("a band covers the columns that it crosses", () => {
  const band = bandBetween(column, { x: 300, y: 200 }, { x: 100, y: 80 });
  assert.deepEqual(band, { x: 100, y: 80, width: 400, height: 120 });
});

test("a drag scrolls only near an edge", () => {
  assert.deepEqual(edgeScroll(card, { x: 140, y: 130 }), { x: 0, y: 0 });
  assert.deepEqual(edgeScroll(card, { x: 101, y: 159 }), { x: -16, y: 16 });
});
