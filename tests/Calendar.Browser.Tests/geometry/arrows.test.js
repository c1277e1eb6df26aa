import assert from "node:assert/strict";
import { test } from "node:test";
import {
  arrowOf,
  nearestInDirection,
  readingSign,
} from "../../../src/Calendar.Browser/geometry/arrows.js";

const origin = { x: 0, y: 0 };

test("an arrow prefers what is in line to what is nearer but aside", () => {
  const aside = { x: 20, y: 30 };
  const inLine = { x: 100, y: 0 };
  assert.equal(nearestInDirection(origin, [aside, inLine], arrowOf("ArrowRight")), 1);
});

test("an arrow finds nothing behind it or level with it", () => {
  const others = [
    { x: 0, y: -50 },
    { x: 40, y: 0.5 },
  ];
  assert.equal(nearestInDirection(origin, others, arrowOf("ArrowDown")), -1);
});

test("right to left, only the sideways arrows change their meaning", () => {
  assert.equal(readingSign(arrowOf("ArrowLeft"), true), 1);
  assert.equal(readingSign(arrowOf("ArrowUp"), true), -1);
});
