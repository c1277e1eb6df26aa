/**
 * A point in the window, in pixels.
 * @typedef {{ x: number, y: number }} Point
 */

/**
 * A rectangle in the window, in pixels. A DOMRect is one.
 * @typedef {{ x: number, y: number, width: number, height: number }} Box
 */

/**
 * @param {number} value
 * @param {number} least
 * @param {number} most
 */
export function clamp(value, least, most) {
  return Math.min(Math.max(value, least), most);
}

/** @param {Box} box */
export function rightOf(box) {
  return box.x + box.width;
}

/** @param {Box} box */
export function bottomOf(box) {
  return box.y + box.height;
}

/**
 * @param {Box} box
 * @returns {Point}
 */
export function centerOf(box) {
  return { x: box.x + box.width / 2, y: box.y + box.height / 2 };
}

/**
 * The right and bottom edges belong to the next box.
 * @param {Box} box
 * @param {Point} point
 */
export function contains(box, { x, y }) {
  return x >= box.x && x < rightOf(box) && y >= box.y && y < bottomOf(box);
}

/**
 * @param {Point} from
 * @param {Point} to
 * @returns {Point}
 */
export function offsetBetween(from, to) {
  return { x: to.x - from.x, y: to.y - from.y };
}

/**
 * @param {Point} a
 * @param {Point} b
 */
export function distanceBetween(a, b) {
  return Math.hypot(b.x - a.x, b.y - a.y);
}
