// What a press of an arrow key does to a span.

/** @import { Grip } from "./drags.js" */
/** @import { EventSpan, Rules, Span } from "./spans.js" */

import { snapToStep } from "./snapping.js";
import { allDaySpan, movedTo, timedSpan, withEnd, withStart } from "./spans.js";
import { MINUTES_PER_WEEK } from "./wall-time.js";

/** Hidden hours and days never make a longer gap than this. */
const LONGEST_GAP = MINUTES_PER_WEEK;

/**
 * The spans that lie one step on, two steps on and so on, for the caller to take the first that
 * its view shows. A step into an hour that the clocks skip may lead nowhere, and is left out.
 * @param {EventSpan} event As it was before the edit.
 * @param {Span} current
 * @param {{ grip: Grip, minutes: number }} step Negative minutes go back.
 * @param {Rules} rules
 * @returns {Generator<Span>}
 */
export function* spansAfterSteps(event, current, { grip, minutes }, rules) {
  const edgeOf = (/** @type {Span} */ span) => (grip === "end" ? span.end : span.start);
  const unit = Math.abs(minutes);
  const count = Math.ceil(LONGEST_GAP / unit);

  for (let steps = 1; steps <= count; steps++) {
    const time = edgeOf(current) + steps * minutes;
    const span = spanWithEdge(event, current, { grip, time, unit }, rules);
    if (Math.sign(edgeOf(span) - edgeOf(current)) === Math.sign(minutes)) yield span;
  }
}

/**
 * @param {EventSpan} event
 * @param {Span} current
 * @param {{ grip: Grip, time: number, unit: number }} edge
 * @param {Rules} rules
 */
function spanWithEdge(event, current, { grip, time, unit }, rules) {
  if (grip === "start") return withStart(event, time, unit, rules);
  if (grip === "end") return withEnd(event, time, unit, rules);
  if (current.isAllDay === event.isAllDay) return movedTo(event, time, rules);
  if (current.isAllDay) return allDaySpan(time);

  // An all-day event has no odd minutes of its own to keep.
  return timedSpan(snapToStep(time, 0, rules.step), rules.timedMinutes, rules);
}
