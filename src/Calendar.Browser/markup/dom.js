/** @import { Arrow } from "../geometry/arrows.js" */
/** @import { Box, Point } from "../geometry/boxes.js" */

import { nearestInDirection } from "../geometry/arrows.js";

/**
 * @param {ParentNode} root
 * @param {string} selector
 * @returns {HTMLElement | null}
 */
export function find(root, selector) {
  return root.querySelector(selector);
}

/**
 * For what the server always sends.
 * @param {ParentNode} root
 * @param {string} selector
 */
export function findRequired(root, selector) {
  return /** @type {HTMLElement} */ (root.querySelector(selector));
}

/**
 * @param {ParentNode} root
 * @param {string} selector
 */
export function findAll(root, selector) {
  return /** @type {HTMLElement[]} */ ([...root.querySelectorAll(selector)]);
}

/**
 * @param {EventTarget | null} target
 * @param {string} selector
 * @returns {HTMLElement | null}
 */
export function closest(target, selector) {
  return target instanceof Element ? target.closest(selector) : null;
}

/**
 * @template {keyof HTMLElementTagNameMap} Tag
 * @param {Tag} tag
 * @param {string} className
 * @param {(Node | string)[]} children
 */
export function create(tag, className, ...children) {
  const element = document.createElement(tag);
  element.className = className;
  element.append(...children);
  return element;
}

/** @param {Element} element */
export function isRtl(element) {
  return element.matches(":dir(rtl)");
}

/**
 * Whether any modifier but Shift is down.
 * @param {KeyboardEvent} event
 */
export function hasModifier({ altKey, ctrlKey, metaKey }) {
  return altKey || ctrlKey || metaKey;
}

/**
 * @param {MouseEvent | Touch} pointer
 * @returns {Point}
 */
export function pointOf(pointer) {
  return { x: pointer.clientX, y: pointer.clientY };
}

/**
 * Shows a popover at a place in the window. Given a point, it keeps its own size.
 * @param {HTMLElement} popover
 * @param {Point | Box} place
 */
export function showAt(popover, place) {
  popover.style.left = `${place.x}px`;
  popover.style.top = `${place.y}px`;
  popover.style.width = "width" in place ? `${place.width}px` : "";
  popover.style.height = "height" in place ? `${place.height}px` : "";
  popover.togglePopover(true);
}

/**
 * The nearest of some elements in an arrow's direction, as they lie on the screen.
 * @param {HTMLElement} from
 * @param {HTMLElement[]} candidates
 * @param {Arrow} arrow
 * @returns {HTMLElement | undefined}
 */
export function neighbor(from, candidates, arrow) {
  const boxes = candidates.map((candidate) => candidate.getBoundingClientRect());
  return candidates[nearestInDirection(from.getBoundingClientRect(), boxes, arrow)];
}
