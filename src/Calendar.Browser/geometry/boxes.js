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
 * @param {Point} point
 */
export function contains(box, { x, y }) {
  return x >= box.x && x < rightOf(box) && y >= box.y && y < bottomOf(box);
}

/**
 * @param {Box} box
 * @returns {Point}
 */
export function centerOf(box) {
  return { x: box.x + box.width / 2, y: box.y + box.height / 2 };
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

/**
 * @param {Box} a
 * @param {Box} b
 * @returns {Box} What is in both. Its width or height is 0 if nothing is.
 */
export function intersection(a, b) {
  const x = Math.max(a.x, b.x);
  const y = Math.max(a.y, b.y);
  const width = Math.max(0, Math.min(rightOf(a), rightOf(b)) - x);
  const height = Math.max(0, Math.min(bottomOf(a), bottomOf(b)) - y);
  return { x, y, width, height };
}
