/** @import { Box, Point } from "./boxes.js" */

import { bottomOf, rightOf } from "./boxes.js";

/** A drag scrolls once it is this close to an edge, or past it. */
const EDGE_PIXELS = 16;

/**
 * The way that a scrolling box goes for a drag at a point: -1, 0 or 1 in each direction.
 * @param {Box} box
 * @param {Point} point
 * @returns {Point}
 */
export function edgeDirection(box, point) {
  return {
    x: directionAlong(point.x, box.x, rightOf(box)),
    y: directionAlong(point.y, box.y, bottomOf(box)),
  };
}

/**
 * The least scrolling that brings a box into view. Of one too large, a corner is shown.
 * @param {Box} viewport
 * @param {Box} box
 * @param {{ right: boolean, bottom: boolean }} corner The one that matters most.
 * @returns {Point}
 */
export function scrollToReveal(viewport, box, corner) {
  return {
    x: revealAlong(box.x - viewport.x, rightOf(box) - rightOf(viewport), corner.right),
    y: revealAlong(box.y - viewport.y, bottomOf(box) - bottomOf(viewport), corner.bottom),
  };
}

/**
 * @param {number} position
 * @param {number} start
 * @param {number} end
 */
function directionAlong(position, start, end) {
  if (position > end - EDGE_PIXELS) return 1;
  if (position < start + EDGE_PIXELS) return -1;
  return 0;
}

/**
 * @param {number} toNearEdge The scrolling that puts the box at the viewport's top or left.
 * @param {number} toFarEdge The scrolling that puts it at the bottom or right.
 * @param {boolean} prefersFarEdge
 */
function revealAlong(toNearEdge, toFarEdge, prefersFarEdge) {
  const fits = toFarEdge <= toNearEdge;
  if (!fits) return prefersFarEdge ? toFarEdge : toNearEdge;
  return Math.min(Math.max(0, toFarEdge), toNearEdge);
}
