/** @import { Point } from "../geometry/boxes.js" */

import { edgeDirection } from "../geometry/scrolling.js";
import { scrollView, scrollWindow, uncoveredBox, windowBox } from "../markup/scroller.js";

const PIXELS_PER_SECOND = 600;

/** A frame that comes later than this does not make up for all of the lost time. */
const LONGEST_FRAME_SECONDS = 0.1;

/**
 * Scrolls the view, and the window, for as long as a drag is held at an edge.
 * @param {HTMLElement} view
 * @param {() => { point: Point, isInStrip: boolean }} currentDrag
 * @param {() => void} redraw Called after each step. A scroll event would come a frame too late.
 * @param {AbortSignal} signal Aborted when the drag ends.
 */
export function scrollAtEdges(view, currentDrag, redraw, signal) {
  let lastFrame = performance.now();

  function nextFrame() {
    if (signal.aborted) return;

    const now = performance.now();
    const seconds = Math.min((now - lastFrame) / 1000, LONGEST_FRAME_SECONDS);
    const pixels = Math.round(seconds * PIXELS_PER_SECOND);
    lastFrame = now;

    const { point, isInStrip } = currentDrag();
    const inView = edgeDirection(uncoveredBox(view), point);
    const inWindow = edgeDirection(windowBox(), point);
    scrollView(view, { x: inView.x * pixels, y: isInStrip ? 0 : inView.y * pixels });
    scrollWindow({ x: inWindow.x * pixels, y: inWindow.y * pixels });

    const isAtEdge = inView.x || inView.y || inWindow.x || inWindow.y;
    if (isAtEdge) redraw();
    requestAnimationFrame(nextFrame);
  }

  requestAnimationFrame(nextFrame);
}
