import { find, findAll } from "../markup/dom.js";

/**
 * Puts a new form in place of the old one, and keeps the focus.
 * @param {HTMLElement} form
 * @param {HTMLElement} next
 * @param {boolean} mayBeTyping Whether a change of a field, and not a button, asked for it.
 */
export function replaceForm(form, next, mayBeTyping) {
  const focused = /** @type {HTMLInputElement} */ (document.activeElement);
  const index = findAll(form, "[name]").indexOf(focused);
  const twin = findAll(next, "[name]")[index];

  // Replacing a date field would lose the part that someone is typing in.
  if (mayBeTyping && twin && focused.type === "date") {
    replaceAround(form, next, focused, twin);
    return;
  }

  form.replaceWith(next);
  twin?.focus();
}

/**
 * @param {HTMLElement} form
 * @param {HTMLElement} next
 */
export function replaceHiddenFields(form, next) {
  for (const field of findAll(next, '[type="hidden"]')) {
    find(form, `[name="${field.getAttribute("name")}"]`)?.replaceWith(field);
  }
}

/**
 * Ticks a form's boxes as they are in a newer one.
 * @param {HTMLElement} form
 * @param {HTMLElement} next
 * @param {(name: string) => boolean} isUntouched Other boxes stay as someone has set them.
 */
export function copyTicks(form, next, isUntouched) {
  const twins = boxesIn(next);
  for (const box of boxesIn(form)) {
    const twin = twins.find(({ name, value }) => name === box.name && value === box.value);
    if (twin && isUntouched(box.name)) box.checked = twin.checked;
  }
}

/** @param {HTMLElement} form */
function boxesIn(form) {
  return /** @type {HTMLInputElement[]} */ (findAll(form, '[type="checkbox"]'));
}

/**
 * Replaces all that is in an element but one field and its ancestors.
 * @param {Element} old
 * @param {Element} next
 * @param {Element} field Somewhere in the old element.
 * @param {Element} twin The same field in the new one.
 */
function replaceAround(old, next, field, twin) {
  if (old === field) {
    for (const limit of ["min", "max"]) field.setAttribute(limit, twin.getAttribute(limit) ?? "");
    return;
  }

  const kept = childHolding(old, field);
  for (const node of [...old.childNodes]) {
    if (node !== kept) node.remove();
  }

  const keptTwin = childHolding(next, twin);
  const nodes = [...next.childNodes];
  const index = nodes.indexOf(keptTwin);
  kept.before(...nodes.slice(0, index));
  kept.after(...nodes.slice(index + 1));
  replaceAround(kept, keptTwin, field, twin);
}

/**
 * @param {Element} parent
 * @param {Element} descendant
 */
function childHolding(parent, descendant) {
  return /** @type {Element} */ ([...parent.children].find((child) => child.contains(descendant)));
}
