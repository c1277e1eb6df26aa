/** @import { Point } from "./boxes.js" */

import { offsetBetween } from "./boxes.js";

/**
 * Where an arrow key points on the screen. The sign is 1 for right and for down.
 * @typedef {{ isSideways: boolean, sign: 1 | -1 }} Arrow
 */

/** @type {Record<string, Arrow | undefined>} */
const ARROWS = {
  ArrowLeft: { isSideways: true, sign: -1 },
  ArrowRight: { isSideways: true, sign: 1 },
  ArrowUp: { isSideways: false, sign: -1 },
  ArrowDown: { isSideways: false, sign: 1 },
};

/** How many pixels ahead are as good as one pixel off the line. */
const OFF_LINE_COST = 4;

/** Things less than this far ahead are level with the start, give or take rounding. */
const LEVEL_PIXELS = 1;

/** @param {string} key A keyboard event's key. */
export function arrowOf(key) {
  return ARROWS[key];
}

/**
 * @param {Arrow} arrow
 * @param {boolean} isRtl
 * @returns {number} 1 if it points on in the order of reading, and -1 if it points back.
 */
export function readingSign(arrow, isRtl) {
  return arrow.isSideways && isRtl ? -arrow.sign : arrow.sign;
}

/**
 * @param {Point} from
 * @param {Point[]} candidates
 * @param {Arrow} arrow
 * @returns {number} The index of the nearest one in the arrow's direction; -1 if there is none.
 */
export function nearestInDirection(from, candidates, arrow) {
  let nearest = -1;
  let leastCost = Infinity;
  candidates.forEach((candidate, index) => {
    const offset = offsetBetween(from, candidate);
    const ahead = arrow.sign * (arrow.isSideways ? offset.x : offset.y);
    const aside = Math.abs(arrow.isSideways ? offset.y : offset.x);
    const cost = ahead + OFF_LINE_COST * aside;
    if (ahead > LEVEL_PIXELS && cost < leastCost) {
      nearest = index;
      leastCost = cost;
    }
  });
  return nearest;
}
