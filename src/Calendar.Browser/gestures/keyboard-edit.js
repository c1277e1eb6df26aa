// Space picks an event up, arrows move it, Shift and arrows resize it, and Enter saves.

/** @import { CalendarView } from "../calendar/calendar-view.js" */
/** @import { Arrow } from "../geometry/arrows.js" */
/** @import { Grip } from "../geometry/drags.js" */
/** @import { Piece, Proposal } from "./edit.js" */

import { editHint } from "../calendar/editable.js";
import { arrowOf, readingSign } from "../geometry/arrows.js";
import { showsHours, timeAt } from "../geometry/axis.js";
import { spansAfterSteps } from "../geometry/key-steps.js";
import { scrollToReveal } from "../geometry/scrolling.js";
import { snapToStep } from "../geometry/snapping.js";
import { allDaySpan, canSwitchAllDay, movedTo, timedSpan } from "../geometry/spans.js";
import {
  MINUTES_PER_DAY,
  MINUTES_PER_HOUR,
  MINUTES_PER_WEEK,
  minuteOfDay,
} from "../geometry/wall-time.js";
import { closest, find, hasModifier, isRtl, neighbor } from "../markup/dom.js";
import { AXIS, DAY, slotOf } from "../markup/marks.js";
import { areasOf, axisOf } from "../markup/places.js";
import { scrollView, scrollWindow, uncoveredBox, windowBox } from "../markup/scroller.js";
import { Edit } from "./edit.js";

/**
 * @param {CalendarView} view
 * @param {HTMLElement} element An editable event.
 */
export function pickUp(view, element) {
  const edit = new Edit(view, element);
  edit.isByKeys = true;
  view.say(editHint(view, element));
}

/**
 * @param {CalendarView} view
 * @param {Edit} edit
 * @param {KeyboardEvent} event
 * @returns {boolean} Whether the key means something to an edit.
 */
export function steer(view, edit, event) {
  const { key } = event;
  const isBrowserShortcut = hasModifier(event) && !event.shiftKey;
  if (isBrowserShortcut) return false;

  const arrow = arrowOf(key);
  if (arrow) go(view, edit, gripOf(event), (from) => afterArrow(view, edit, from, arrow));
  else if (key === "PageUp") go(view, edit, "whole", (from) => inStrip(view, edit, from));
  else if (key === "PageDown") go(view, edit, "whole", (from) => inHours(view, edit, from));
  else if (key === "Enter" || key === " ") edit.save();
  else if (key === "Escape") edit.cancel();
  else return false;
  return true;
}

/**
 * @param {KeyboardEvent} event
 * @returns {Grip}
 */
function gripOf(event) {
  if (!event.shiftKey) return "whole";
  return hasModifier(event) ? "start" : "end";
}

/**
 * One edit moves the whole event or one end of it. The first step decides which.
 * @param {CalendarView} view
 * @param {Edit} edit
 * @param {Grip} grip
 * @param {(from: Proposal) => Proposal | null} next Gives null if the event cannot go there.
 */
function go(view, edit, grip, next) {
  if (!edit.hasChanged) edit.grip = grip;

  const hasThatEnd = edit.rules.canResize && (grip === "start" || edit.event.end !== Infinity);
  const isAllowed = grip === edit.grip && (grip === "whole" || hasThatEnd);
  const proposal = isAllowed && edit.proposal ? next(edit.proposal) : null;
  if (proposal && edit.piecesOf(proposal).length > 0) {
    // The preview is drawn for where the view has scrolled to.
    reveal(view, edit, proposal);
    edit.propose(proposal);
  }
  view.say(edit.warning ? `${edit.label}. ${edit.warning}` : edit.label);
}

/**
 * @param {CalendarView} view
 * @param {Edit} edit
 * @param {Proposal} from
 * @param {Arrow} arrow
 * @returns {Proposal | null}
 */
function afterArrow(view, edit, from, arrow) {
  const { area } = leadingPiece(edit, from);
  const axis = axisOf(view, area);
  const sign = readingSign(arrow, axis.isRtl);

  const isAlongAxis = axis.kind === (arrow.isSideways ? "row" : "column");
  if (isAlongAxis) {
    const byHours = showsHours(axis) && !from.span.isAllDay;
    return stepped(view, edit, from, sign * (byHours ? axis.step : MINUTES_PER_DAY));
  }

  // Only a move can change the slot.
  const crossesSlots = from.slot !== undefined && edit.grip === "whole";
  if (arrow.isSideways && !crossesSlots) return stepped(view, edit, from, sign * MINUTES_PER_DAY);

  // The week after a month's last row may be in the month beside it, and not below.
  if (closest(area, ".cal-grid")) return stepped(view, edit, from, sign * MINUTES_PER_WEEK);

  const next = neighbor(area, areasOf(view, axis.kind), arrow);
  if (!next) return null;

  const slot = crossesSlots ? slotOf(next) : from.slot;
  const minutes = axisOf(view, next).origin - axis.origin;
  return minutes === 0 ? { ...from, slot } : stepped(view, edit, { ...from, slot }, minutes);
}

/**
 * A step in time, or as many as it takes to get over hidden hours and days.
 * @param {CalendarView} view
 * @param {Edit} edit
 * @param {Proposal} from
 * @param {number} minutes
 */
function stepped(view, edit, { span, slot }, minutes) {
  const step = { grip: edit.grip, minutes };
  for (const next of spansAfterSteps(edit.event, span, step, edit.rules)) {
    if (edit.piecesOf({ span: next, slot }).length > 0) return { span: next, slot };
  }
  return null;
}

/**
 * @param {CalendarView} view
 * @param {Edit} edit
 * @param {Proposal} from
 * @returns {Proposal | null}
 */
function inStrip(view, edit, from) {
  const axis = axisOf(view, leadingPiece(edit, from).area);
  if (axis.kind !== "column" || !canSwitchAllDay(edit.event, edit.rules)) return null;

  const { event } = edit;
  const span = event.isAllDay ? movedTo(event, axis.origin, edit.rules) : allDaySpan(axis.origin);
  return { ...from, span };
}

/**
 * An all-day event gets the first full hour that is in view. A timed one gets its own time back.
 * @param {CalendarView} view
 * @param {Edit} edit
 * @param {Proposal} from
 * @returns {Proposal | null}
 */
function inHours(view, edit, from) {
  const { rules } = edit;
  const day = closest(leadingPiece(edit, from).area, DAY);
  const hours = day && find(day, AXIS);
  if (!hours || !from.span.isAllDay || !canSwitchAllDay(edit.event, rules)) return null;

  const axis = axisOf(view, hours);
  if (!edit.event.isAllDay) {
    return {
      ...from,
      span: movedTo(edit.event, axis.origin + minuteOfDay(edit.event.start), rules),
    };
  }

  const topTime = Math.floor(timeAt(axis, uncoveredBox(view)));
  const hour = Math.ceil(topTime / MINUTES_PER_HOUR) * MINUTES_PER_HOUR;
  return { ...from, span: timedSpan(snapToStep(hour, 0, rules.step), rules.timedMinutes, rules) };
}

/**
 * Scrolls the view, and then the window, until the end that is being moved shows.
 * @param {CalendarView} view
 * @param {Edit} edit
 * @param {Proposal} proposal
 */
function reveal(view, edit, proposal) {
  const isEnd = edit.grip === "end";
  const corner = { right: isEnd !== isRtl(view), bottom: isEnd };
  const uncovered = uncoveredBox(view, edit.kindFor(proposal.span) === "cell");
  scrollView(view, scrollToReveal(uncovered, leadingPiece(edit, proposal).box, corner));
  scrollWindow(scrollToReveal(windowBox(), leadingPiece(edit, proposal).box, corner));
}

/**
 * @param {Edit} edit
 * @param {Proposal} proposal One that is shown.
 * @returns {Piece} The piece with the end that is being moved.
 */
function leadingPiece(edit, proposal) {
  const pieces = edit.piecesOf(proposal);
  return pieces[edit.grip === "end" ? pieces.length - 1 : 0];
}
