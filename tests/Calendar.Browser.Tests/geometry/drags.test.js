import assert from "node:assert/strict";
import { test } from "node:test";
import { pointAt, showsHours } from "../../../src/Calendar.Browser/geometry/axis.js";
import { draggedSpan } from "../../../src/Calendar.Browser/geometry/drags.js";
import { cell, column, eventAt, june, row, rules, textOf } from "./axes.js";

const grabbed = (axis, time, grip = "whole") => ({
  grip,
  kind: axis.kind,
  showsHours: showsHours(axis),
  time: june(time),
  toEdge: { x: 0, y: 0 },
});

const over = (axis, time) => ({ axis, point: pointAt(axis, june(time)) });

const inCell = (day, x) => ({
  axis: { ...cell, origin: june(day) },
  point: { x: cell.box.x + x, y: 60 },
});

test("a bar held by its tail goes over hidden hours as far as the pointer does", () => {
  const span = draggedSpan(
    eventAt("09T09:00", 180),
    grabbed(row, "09T11:30"),
    over(row, "10T08:30"),
    rules,
  );
  assert.equal(textOf(span), "06-09T16:00 06-09T19:00");
});

test("a card that began before the visible hours moves whole", () => {
  const span = draggedSpan(
    eventAt("08T22:00", 720),
    grabbed(column, "09T09:00"),
    over(column, "09T10:00"),
    rules,
  );
  assert.equal(textOf(span), "06-08T23:00 06-09T11:00");
});

test("an end at the very start of a day ends with the day before", () => {
  const timed = draggedSpan(
    eventAt("09T09:00", 60),
    grabbed(row, "09T10:00", "end"),
    over(row, "10T08:00"),
    rules,
  );
  assert.equal(textOf(timed), "06-09T09:00 06-09T18:00");

  const grab = grabbed(cell, "09", "end");
  assert.equal(
    textOf(draggedSpan(eventAt("09", 1440), grab, inCell("12", 3), rules)),
    "06-09 06-11",
  );
  assert.equal(
    textOf(draggedSpan(eventAt("09", 1440), grab, inCell("12", 30), rules)),
    "06-09 06-12",
  );
});

test("resized by days, an event that ends at midnight still does", () => {
  const span = draggedSpan(
    eventAt("09T22:00", 120),
    grabbed(cell, "09", "end"),
    inCell("11", 90),
    rules,
  );
  assert.equal(textOf(span), "06-09T22:00 06-12T00:00");
});

test("only a record with an all-day flag crosses the strip", () => {
  const drop = (given) =>
    draggedSpan(eventAt("09T10:00", 60), grabbed(column, "09T10:30"), inCell("11", 90), given);
  assert.equal(textOf(drop(rules)), "06-11 06-11");
  assert.equal(drop({ ...rules, canChangeAllDay: false }), null);
});
