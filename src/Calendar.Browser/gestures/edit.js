/** @import { CalendarView } from "../calendar/calendar-view.js" */
/** @import { Axis } from "../geometry/axis.js" */
/** @import { Box } from "../geometry/boxes.js" */
/** @import { Grip } from "../geometry/drags.js" */
/** @import { Lane } from "../geometry/previews.js" */
/** @import { Span } from "../geometry/spans.js" */

import { rulesOf, spanOf } from "../calendar/editable.js";
import { hideTooltip } from "../features/tooltip.js";
import { intersection } from "../geometry/boxes.js";
import { closedReason } from "../geometry/closed.js";
import { joinIntoBars, pieceOf } from "../geometry/previews.js";
import { isSameSpan, spanFields } from "../geometry/spans.js";
import { slotOf } from "../markup/marks.js";
import { areaOf, areasOf, axisOf } from "../markup/places.js";
import { uncoveredBox, windowBox } from "../markup/scroller.js";
import { Ghost } from "./ghost.js";
import { saveEdit } from "./saving.js";
import { briefSpan, spokenSpan } from "./time-labels.js";

/**
 * Where an event would go. The preview is drawn from this, and this is what is saved.
 * @typedef {{ span: Span, slot: string | undefined }} Proposal
 */

/**
 * One part of a preview.
 * @typedef {{ area: HTMLElement, box: Box }} Piece
 */

/** A card that becomes a bar has no lane yet, and is shown at the foot of the strip. */
const NEW_LANE = { offset: Infinity, height: 22 };

/**
 * A move or a resize under way, by pointer or by keys. The event stays where it is until the
 * server has drawn it anew.
 */
export class Edit {
  /** @type {Grip} */
  grip = "whole";

  /**
   * Null while the event is somewhere that it cannot be dropped.
   * @type {Proposal | null}
   */
  proposal = null;

  isByKeys = false;
  isSent = false;

  #view;
  #ghost;
  #life = new AbortController();

  /** @type {Axis["kind"]} */
  #homeKind;

  /** @type {Lane} */
  #lane;

  /**
   * @param {CalendarView} view
   * @param {HTMLElement} element One piece of an editable event.
   */
  constructor(view, element) {
    const area = /** @type {HTMLElement} */ (areaOf(element));
    const axis = axisOf(view, area);
    const box = element.getBoundingClientRect();
    const ownLane = { offset: box.y - axis.box.y, height: box.height };
    this.#view = view;
    this.#homeKind = axis.kind;
    this.#lane = axis.kind === "column" ? NEW_LANE : ownLane;
    this.#ghost = new Ghost(view, element);

    this.element = element;
    this.event = spanOf(view, element);
    this.rules = rulesOf(view, element);
    this.slot = slotOf(area);
    this.allowRefresh = view.holds.take();

    view.edit = this;
    view.message.hide();
    hideTooltip(view);
    document.addEventListener("scroll", () => this.#draw(), {
      capture: true,
      signal: this.#life.signal,
    });
    this.propose({ span: this.event, slot: this.slot });
  }

  get hasChanged() {
    const { proposal } = this;
    if (!proposal) return false;
    return proposal.slot !== this.slot || !isSameSpan(proposal.span, this.event);
  }

  /** Where the event would go, in words. */
  get label() {
    if (!this.proposal) return "";

    const { span, slot } = this.proposal;
    const { lang, dataset, editing } = this.#view;
    const time = spokenSpan(span, lang, dataset.allDay ?? "");
    return slot === undefined ? time : `${time}, ${editing.slotLabels[slot] ?? slot}`;
  }

  /** Why the place where the event would go is closed; empty if it is open. */
  get warning() {
    const { busySlots, closed, offsets } = this.#view.editing;
    const ownSlot = busySlots[this.element.dataset.eventId ?? ""];
    if (!this.proposal || ownSlot === undefined) return "";

    const { span, slot = ownSlot } = this.proposal;
    return closedReason(closed[slot] ?? [], span, offsets);
  }

  /**
   * The kind of area that a span is drawn in. Only a switch of all-day changes it.
   * @param {Span} span
   * @returns {Axis["kind"]}
   */
  kindFor(span) {
    if (span.isAllDay === this.event.isAllDay) return this.#homeKind;
    return span.isAllDay ? "cell" : "column";
  }

  /**
   * @param {Proposal} proposal
   * @returns {Piece[]} In order. There are none if it is wholly on hidden days or hours.
   */
  piecesOf({ span, slot }) {
    const areas = areasOf(this.#view, this.kindFor(span)).filter((area) => slotOf(area) === slot);
    return areas.flatMap((area) => {
      const box = pieceOf(axisOf(this.#view, area), span, this.#lane);
      return box ? [{ area, box }] : [];
    });
  }

  /**
   * @param {Proposal} proposal
   * @returns {Box[]} The parts of its preview that are not scrolled out of sight.
   */
  boxesInSight(proposal) {
    const isInCells = this.kindFor(proposal.span) === "cell";
    const pieces = this.piecesOf(proposal).map((piece) => piece.box);
    const inSight = intersection(uncoveredBox(this.#view, isInCells), windowBox());
    return (isInCells ? joinIntoBars(pieces) : pieces)
      .map((box) => intersection(box, inSight))
      .filter((box) => box.width > 0 && box.height > 0);
  }

  /**
   * What cannot be shown cannot be saved, and so counts as no proposal.
   * @param {Proposal | null} proposal
   */
  propose(proposal) {
    if (this.isSent || this.#life.signal.aborted) return;

    this.proposal = proposal && this.piecesOf(proposal).length > 0 ? proposal : null;
    this.#draw();
  }

  async save() {
    if (this.#life.signal.aborted) return;

    if (!this.proposal) {
      this.cancel();
    } else if (!this.hasChanged) {
      this.end();
    } else {
      this.isSent = true;
      await saveEdit(this.#view, this, this.#fieldsOf(this.proposal));
    }
  }

  cancel() {
    this.end();
    this.#view.say(this.#view.dataset.cancelled ?? "");
  }

  end() {
    this.#life.abort();
    this.#ghost.remove();
    this.allowRefresh();
    if (this.#view.edit === this) this.#view.edit = null;
  }

  /**
   * @param {Proposal} proposal
   * @returns {Record<string, string>}
   */
  #fieldsOf({ span, slot }) {
    const changesSlot = slot !== undefined && slot !== this.slot;
    return changesSlot ? { ...spanFields(span), slot } : spanFields(span);
  }

  #draw() {
    const { proposal } = this;
    if (!proposal) {
      this.#ghost.show([], "", {});
      return;
    }

    const boxes = this.boxesInSight(proposal);
    const timeText = briefSpan(proposal.span, this.#view.lang);
    this.#ghost.show(boxes, timeText, this.#fieldsOf(proposal), this.warning);
  }
}
