import assert from "node:assert/strict";
import { test } from "node:test";
import { edgeAt } from "../../../src/Calendar.Browser/geometry/handles.js";
import {
  bandBetween,
  joinIntoBars,
  pieceOf,
} from "../../../src/Calendar.Browser/geometry/previews.js";
import { edgeDirection, scrollToReveal } from "../../../src/Calendar.Browser/geometry/scrolling.js";
import { column, eventAt, row } from "./axes.js";

const card = { x: 100, y: 100, width: 80, height: 60 };
const lane = { offset: 5, height: 20 };

test("a finger has a larger handle than a mouse", () => {
  const point = { x: 120, y: 148 };
  assert.equal(edgeAt(card, column, point, false), undefined);
  assert.equal(edgeAt(card, column, point, true), "end");
});

test("right to left, a bar starts at its right", () => {
  assert.equal(edgeAt(card, { ...row, isRtl: true }, { x: 178, y: 120 }, false), "start");
});

test("a column shows the part of a span that is in its hours", () => {
  assert.deepEqual(pieceOf(column, eventAt("08T22:00", 720), lane), { ...column.box, height: 120 });
  assert.equal(pieceOf(column, eventAt("09T18:00", 60), lane), null);
});

test("a bar over hidden hours is as long as its shown ones", () => {
  assert.deepEqual(pieceOf(row, eventAt("09T17:00", 960), lane), {
    x: 640,
    y: 55,
    width: 120,
    height: 20,
  });
});

test("cells side by side make one bar, and the next week another", () => {
  const bars = joinIntoBars([card, { ...card, x: 181 }, { ...card, y: 300 }]);
  assert.deepEqual(
    bars.map((bar) => bar.width),
    [161, 80],
  );
});

test("a band covers the columns that it crosses", () => {
  const band = bandBetween(column, { x: 300, y: 200 }, { x: 100, y: 80 });
  assert.deepEqual(band, { x: 100, y: 80, width: 400, height: 120 });
});

test("a drag scrolls only near an edge", () => {
  assert.deepEqual(edgeDirection(card, { x: 140, y: 130 }), { x: 0, y: 0 });
  assert.deepEqual(edgeDirection(card, { x: 101, y: 159 }), { x: -1, y: 1 });
});

test("a box is revealed by the least scrolling, and a tall one by the end that matters", () => {
  const viewport = { x: 0, y: 0, width: 500, height: 130 };
  const corner = { right: false, bottom: false };
  assert.deepEqual(scrollToReveal(viewport, card, corner), { x: 0, y: 30 });
  assert.deepEqual(scrollToReveal(viewport, { ...card, height: 900 }, corner), { x: 0, y: 100 });
});
