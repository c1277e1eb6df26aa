/** @import { Axis } from "./axis.js" */
/** @import { Box, Point } from "./boxes.js" */

import { bottomOf, rightOf } from "./boxes.js";

/** How far into an event a handle reaches, in pixels. */
const REACH = { mouse: 8, touch: 16 };

/** The two handles leave the middle of a small event for moving it. */
const LARGEST_SHARE = 0.3;

/**
 * From a point in an event to its starting or ending edge, along its axis.
 * @param {Box} box
 * @param {Axis} axis
 * @param {Point} point
 * @param {"start" | "end"} edge
 * @returns {Point}
 */
export function offsetToEdge(box, axis, point, edge) {
  if (axis.kind === "column") {
    return { x: 0, y: (edge === "start" ? box.y : bottomOf(box)) - point.y };
  }

  const isLeft = (edge === "start") !== axis.isRtl;
  return { x: (isLeft ? box.x : rightOf(box)) - point.x, y: 0 };
}

/**
 * @param {Box} box
 * @param {Axis} axis
 * @param {Point} point
 * @param {boolean} isTouch
 * @returns {"start" | "end" | undefined} The edge whose handle a point in an event would be on.
 */
export function edgeAt(box, axis, point, isTouch) {
  const length = axis.kind === "column" ? box.height : box.width;
  const reach = Math.min(isTouch ? REACH.touch : REACH.mouse, length * LARGEST_SHARE);
  return /** @type {const} */ (["end", "start"]).find((edge) => {
    const offset = offsetToEdge(box, axis, point, edge);
    return Math.hypot(offset.x, offset.y) < reach;
  });
}
