// Where a span is drawn.

/** @import { Axis } from "./axis.js" */
/** @import { Box, Point } from "./boxes.js" */
/** @import { Span } from "./spans.js" */

import { isShownTime, pointAt, shownMinutesBefore, showsHours } from "./axis.js";
import { bottomOf, clamp, rightOf } from "./boxes.js";
import { lastMinuteOf } from "./spans.js";
import { MINUTES_PER_DAY, startOfDay } from "./wall-time.js";

/**
 * Where a bar lies in a cell or a row: how far from its top, and how high it is.
 * @typedef {{ offset: number, height: number }} Lane
 */

/** A preview never shrinks below this many pixels. */
const LEAST_SIZE = 14;

/** Cells this close are side by side, with only a border between them. */
const BORDER_PIXELS = 2;

/**
 * The part of a span that an axis shows.
 * @param {Axis} axis
 * @param {Span} span
 * @param {Lane} lane
 * @returns {Box | null} Null if it shows none.
 */
export function pieceOf(axis, span, lane) {
  const part = shownPart(axis, span);
  if (!part) return null;

  const { box } = axis;
  const from = pointAt(axis, part.start);
  const to = pointAt(axis, part.end);
  if (axis.kind === "column") {
    return { x: box.x, y: from.y, width: box.width, height: Math.max(LEAST_SIZE, to.y - from.y) };
  }

  const y = Math.min(box.y + lane.offset, bottomOf(box) - lane.height);
  if (axis.kind === "cell") return { x: box.x, y, width: box.width, height: lane.height };

  const width = Math.max(LEAST_SIZE, Math.abs(to.x - from.x));
  return { x: axis.isRtl ? from.x - width : from.x, y, width, height: lane.height };
}

/**
 * Joins the pieces in cells that are side by side into bars.
 * @param {Box[]} pieces In the order of their days.
 */
export function joinIntoBars(pieces) {
  /** @type {Box[]} */
  const bars = [];
  for (const piece of pieces) {
    const last = bars.at(-1);
    if (!last || !areSideBySide(last, piece)) {
      bars.push({ ...piece });
      continue;
    }

    const right = Math.max(rightOf(last), rightOf(piece));
    last.x = Math.min(last.x, piece.x);
    last.width = right - last.x;
  }
  return bars;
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
 * @param {Axis} axis
 * @param {Span} span
 * @returns {{ start: number, end: number } | null}
 */
function shownPart(axis, span) {
  const takesWholeDays = span.isAllDay || !showsHours(axis);
  const { start, end } = takesWholeDays ? wholeDaysOf(axis, span) : span;

  const first = axis.origin + axis.firstMinute;
  const last = first + (axis.days - 1) * MINUTES_PER_DAY + axis.minutesPerDay;
  const part = { start: clamp(start, first, last), end: clamp(end, first, last) };

  // Where the clocks go back, an end may even be before its start.
  if (end <= start) {
    const isShown = start >= first && start < last && isShownTime(axis, start);
    return isShown ? { start, end: start } : null;
  }

  const hasShownMinutes = shownMinutesBefore(axis, part.end) > shownMinutesBefore(axis, part.start);
  return hasShownMinutes ? part : null;
}

/**
 * From the first shown minute of a span's first day to the end of its last day's hours.
 * @param {Axis} axis
 * @param {Span} span
 */
function wholeDaysOf({ firstMinute, minutesPerDay }, span) {
  return {
    start: startOfDay(span.start) + firstMinute,
    end: startOfDay(lastMinuteOf(span)) + firstMinute + minutesPerDay,
  };
}

/**
 * @param {Box} a
 * @param {Box} b
 */
function areSideBySide(a, b) {
  const gap = Math.max(a.x, b.x) - Math.min(rightOf(a), rightOf(b));
  return Math.abs(a.y - b.y) < 1 && Math.abs(gap) <= BORDER_PIXELS;
}
