/** @import { Axis } from "./axis.js" */
/** @import { Box, Point } from "./boxes.js" */

import { bottomOf, rightOf } from "./boxes.js";

/** A preview never shrinks below this many pixels. */
const LEAST_SIZE = 8;

/** How far into an event its handle reaches, in pixels. */
const HANDLE_SIZE = { mouse: 8, touch: 16 };

/** A handle leaves the rest of a small event for moving it. */
const LARGEST_HANDLE_SHARE = 1 / 3;

/**
 * Whether a press on an event is on the handle at its end.
 * @param {Box} box The event.
 * @param {Axis} axis
 * @param {Point} point
 * @param {boolean} isTouch
 */
export function isOnEndHandle(box, axis, point, isTouch) {
  const length = axis.kind === "column" ? box.height : box.width;
  const reach = isTouch ? HANDLE_SIZE.touch : HANDLE_SIZE.mouse;
  return distanceToEnd(box, axis, point) < Math.min(reach, length * LARGEST_HANDLE_SHARE);
}

/**
 * @param {Box} box
 * @param {Point} offset
 * @returns {Box}
 */
export function movedBox(box, offset) {
  return { x: box.x + offset.x, y: box.y + offset.y, width: box.width, height: box.height };
}

/**
 * An event's box with its end moved. It follows the end to another column or week.
 * @param {Box} box
 * @param {Axis} axis
 * @param {Point} offset
 * @returns {Box}
 */
export function resizedBox(box, axis, offset) {
  if (axis.kind === "column") {
    const height = Math.max(LEAST_SIZE, box.height + offset.y);
    return { x: box.x + offset.x, y: box.y, width: box.width, height };
  }

  const width = Math.max(LEAST_SIZE, box.width + (axis.isRtl ? -offset.x : offset.x));
  const x = axis.isRtl ? rightOf(box) - width : box.x;
  return { x, y: box.y + offset.y, width, height: box.height };
}

/**
 * The band between two points of an axis, as broad as the axis is.
 * @param {Axis} axis
 * @param {Point} a
 * @param {Point} b
 * @returns {Box}
 */
export function bandBetween(axis, a, b) {
  const corner = { x: Math.min(a.x, b.x), y: Math.min(a.y, b.y) };
  const width = Math.abs(b.x - a.x);
  if (axis.kind === "row") return { ...corner, width, height: axis.box.height };
  return { ...corner, width: width + axis.box.width, height: Math.abs(b.y - a.y) };
}

/**
 * @param {Box} box
 * @param {Axis} axis
 * @param {Point} point
 */
function distanceToEnd(box, axis, point) {
  if (axis.kind === "column") return bottomOf(box) - point.y;
  return axis.isRtl ? point.x - box.x : rightOf(box) - point.x;
}
