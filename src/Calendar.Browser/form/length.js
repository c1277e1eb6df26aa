import { find } from "../markup/dom.js";

/** Where the date ends in an ISO timestamp, and where its minutes do. */
const DATE_END = 10;
const MINUTES_END = 16;

/**
 * Takes a form's end along when its start is changed.
 * @param {HTMLFormElement} form
 */
export function keepLength(form) {
  const start = fieldsOf(form, "start");
  const end = fieldsOf(form, "end");
  let length = read(end) - read(start);

  form.addEventListener("change", ({ target }) => {
    if (target === end.date || target === end.time) length = read(end) - read(start);
    else if (target === start.date || target === start.time) write(end, read(start) + length);
  });
}

/**
 * @param {HTMLFormElement} form
 * @param {"start" | "end"} which
 */
function fieldsOf(form, which) {
  const named = (/** @type {string} */ part) =>
    /** @type {HTMLInputElement | null} */ (find(form, `[name="${which}-${part}"]`));
  return { date: named("date"), time: named("time") };
}

/**
 * @param {ReturnType<typeof fieldsOf>} fields
 * @returns {number} Milliseconds on the wall clock; NaN while a field is empty.
 */
function read({ date, time }) {
  return Date.parse(`${date?.value}T${time?.value ?? "00:00"}Z`);
}

/**
 * @param {ReturnType<typeof fieldsOf>} fields
 * @param {number} wallTime
 */
function write({ date, time }, wallTime) {
  if (Number.isNaN(wallTime)) return;

  const text = new Date(wallTime).toISOString();
  if (date) date.value = text.slice(0, DATE_END);
  if (time) time.value = text.slice(DATE_END + 1, MINUTES_END);
}
