/** @import { Box, Point } from "./boxes.js" */

import { bottomOf, rightOf } from "./boxes.js";

/** A drag scrolls once it is this close to an edge, or past it. */
const EDGE_PIXELS = 12;

const STEP_PIXELS = 16;

/**
 * How far a scrolling box goes for a drag at a point.
 * @param {Box} box
 * @param {Point} point
 * @returns {Point}
 */
export function edgeScroll(box, point) {
  return {
    x: stepAlong(point.x, box.x, rightOf(box)),
    y: stepAlong(point.y, box.y, bottomOf(box)),
  };
}

/**
 * @param {number} position
 * @param {number} start
 * @param {number} end
 */
function stepAlong(position, start, end) {
  if (position > end - EDGE_PIXELS) return STEP_PIXELS;
  if (position < start + EDGE_PIXELS) return -STEP_PIXELS;
  return 0;
}
