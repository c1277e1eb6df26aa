/** @import { CalendarView } from "../calendar/calendar-view.js" */

import { readQuery } from "../calendar/address.js";
import { listen } from "../calendar/listen.js";
import { showsHours, timeAt } from "../geometry/axis.js";
import { floorToStep } from "../geometry/snapping.js";
import { formatDate, formatTime } from "../geometry/wall-time.js";
import { closest, pointOf } from "../markup/dom.js";
import {
  AXIS,
  DAY,
  describeDay,
  describeEvent,
  EVENT,
  OWN_CONTROL,
  POPOVER,
} from "../markup/marks.js";
import { axisOf } from "../markup/places.js";
import { openEvent, openForm } from "./forms.js";
import { askForDay, openPopover } from "./popover.js";

/**
 * What each button does, by its name among the calendar's targets.
 * @type {[keyof CalendarView["targets"], (view: CalendarView) => unknown][]}
 */
const BUTTONS = [
  ["nextButton", (view) => view.forward()],
  ["previousButton", (view) => view.back()],
  ["todayButton", (view) => view.today()],
  ["nextYearButton", (view) => view.nextYear()],
  ["previousYearButton", (view) => view.previousYear()],
];

/**
 * Clicks on buttons, events, the calendar's own links and days.
 * @param {CalendarView} view
 */
export function watchClicks(view) {
  listen(view, "click", (event) => handleClick(view, event));
}

/**
 * @param {CalendarView} view
 * @param {MouseEvent} event
 */
function handleClick(view, event) {
  const link = /** @type {HTMLAnchorElement | null} */ (closest(event.target, "a[href]"));
  const opensElsewhere = link && (event.ctrlKey || event.metaKey || event.shiftKey);
  if (event.defaultPrevented || opensElsewhere || closest(event.target, OWN_CONTROL)) return;

  const [, press] = BUTTONS.find(([name]) => targetOf(view, event, name)) ?? [];
  if (press) {
    press(view);
    event.preventDefault();
    return;
  }

  const element = closest(event.target, EVENT);
  if (element) {
    const isWanted = view.emit("eventclick", describeEvent(element));
    if (!isWanted || openEvent(view, element)) event.preventDefault();
    return;
  }

  if (link) clickLink(view, link, event);
  else if (!closest(event.target, `summary, ${POPOVER}`)) clickEmptySpace(view, event);
}

/**
 * The element of a click that has a target's class.
 * @param {CalendarView} view
 * @param {MouseEvent} event
 * @param {keyof CalendarView["targets"]} name
 */
function targetOf(view, event, name) {
  const className = view.targets[name];
  return className ? closest(event.target, `.${CSS.escape(className)}`) : null;
}

/**
 * @param {CalendarView} view
 * @param {MouseEvent} event
 */
function clickEmptySpace(view, event) {
  const day = closest(event.target, DAY);
  const area = closest(event.target, AXIS);
  if (!area) {
    const empty = targetOf(view, event, "empty");
    if (day) clickDay(view, describeDay(day));
    else if (empty) view.emit("emptyclick", { element: empty });
    return;
  }

  // A timeline's row is no day, so there the date comes from the point too.
  const axis = axisOf(view, area);
  const time = floorToStep(timeAt(axis, pointOf(event)), axis.step);
  const date = formatDate(time);
  clickDay(view, {
    ...describeDay(day ?? area),
    date,
    time: showsHours(axis) ? formatTime(time) : undefined,
  });
}

/**
 * A link to another page of this calendar replaces only the frame, and one to a form opens it here.
 * @param {CalendarView} view
 * @param {HTMLAnchorElement} link
 * @param {MouseEvent} event
 */
function clickLink(view, link, event) {
  if (link.matches(".cal-new")) {
    openForm(view, link.search);
    event.preventDefault();
    return;
  }

  if (link.matches("[data-date] .cal-bars .cal-more a")) {
    openPopover(view, link);
    event.preventDefault();
    return;
  }

  const query = readQuery(link.search, view.dataset.prefix ?? "");
  if (link.pathname !== location.pathname || !query.view) return;

  view.show(query, "link");
  event.preventDefault();
}

/**
 * @param {CalendarView} view
 * @param {ReturnType<typeof describeDay> & { time?: string }} detail
 */
async function clickDay(view, detail) {
  const day = detail.element;
  if (!day.matches(".inactive")) {
    if ("trackSelected" in view.dataset) view.select(detail.date);
    if ("adjacentDays" in view.dataset && day.matches(".adjacent-month")) view.goTo(detail.date);
  }

  const answer = await askForDay(view, detail.date);
  if (answer) view.emit("dayclick", { ...detail, ...answer });
}
