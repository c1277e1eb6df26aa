/** @import { CalendarView } from "../calendar/calendar-view.js" */
/** @import { Reply } from "../calendar/replies.js" */
/** @import { CalendarRepeat } from "../picker/calendar-repeat.js" */

import { signInLink } from "../calendar/messages.js";
import { closest, find, findRequired } from "../markup/dom.js";
import { applyBlockedStyles, parseHtml } from "../markup/html.js";
import { keepLength } from "./length.js";

const TIMEOUT_MILLISECONDS = 30_000;

/** Where the focus goes in a form that has just been drawn, best first. */
const FIRST_STOPS = [
  '[aria-invalid="true"]:not(fieldset)',
  '[aria-invalid="true"] input',
  '[role="alert"]',
  'input:not([type="hidden"]), select, textarea',
];

/**
 * Shows a form until it is stored or cancelled.
 * @param {CalendarView} view
 * @param {string} html
 * @returns {Promise<Reply | null>} The reply that stored it; null if it was cancelled.
 */
export function showDialog(view, html) {
  return new FormDialog(view).show(html);
}

/** It stands outside the calendar, so a new frame leaves it alone, and it starts no gesture. */
class FormDialog {
  #view;
  #dialog = document.createElement("dialog");

  /** @type {Reply | null} */
  #stored = null;

  /** @param {CalendarView} view */
  constructor(view) {
    this.#view = view;
    this.#dialog.className = "cal cal-form-dialog";
    this.#dialog.addEventListener("submit", (event) => this.#submit(event));
    this.#dialog.addEventListener("click", (event) => this.#click(event));

    // Closing would not take back a post that is on its way.
    this.#dialog.addEventListener("cancel", (event) => {
      if (this.#form.inert) event.preventDefault();
    });
  }

  get #form() {
    return /** @type {HTMLFormElement} */ (findRequired(this.#dialog, "form"));
  }

  /**
   * @param {string} html
   * @returns {Promise<Reply | null>}
   */
  async show(html) {
    const dialog = this.#dialog;
    const close = () => dialog.close();
    const { signal } = this.#view;
    signal.addEventListener("abort", close);
    document.body.append(dialog);
    dialog.showModal();
    this.#draw(parseHtml(html));

    await new Promise((resolve) => dialog.addEventListener("close", resolve));
    signal.removeEventListener("abort", close);
    dialog.remove();
    return this.#stored;
  }

  /** @param {DocumentFragment} content */
  #draw(content) {
    this.#dialog.replaceChildren(content);
    const form = this.#form;
    this.#dialog.ariaLabel = find(form, "h1, h2, h3")?.textContent ?? null;
    applyBlockedStyles(form);
    keepLength(form);

    const repeat = /** @type {CalendarRepeat | null} */ (find(form, "calendar-repeat"));
    if (repeat) repeat.send = (body) => this.#post("form/repeat", body);

    FIRST_STOPS.map((selector) => find(form, selector))
      .find(Boolean)
      ?.focus();
  }

  /** @param {MouseEvent} event */
  #click(event) {
    if (!closest(event.target, ".cal-cancel")) return;

    event.preventDefault();
    this.#dialog.close();
  }

  /** @param {SubmitEvent} event */
  async #submit(event) {
    event.preventDefault();
    const form = this.#form;
    const body = new URLSearchParams(/** @type {any} */ (new FormData(form, event.submitter)));

    // The frame's token is the newer, if the page has been drawn since the form was.
    const { tokenName, token = "" } = this.#view.state;
    if (tokenName) body.set(tokenName, token);

    form.inert = true;
    const reply = await this.#post("form/dialog", body);
    await this.#take(reply);
    form.inert = false;
    find(form, '[role="alert"]')?.focus();
  }

  /** @param {Reply} reply */
  async #take(reply) {
    const view = this.#view;
    if (reply.ok && reply.data.change) {
      this.#stored = reply;
      this.#dialog.close();
      return;
    }

    const content = parseHtml(reply.data.detail ? "" : reply.text);
    const isTokenStale = view.state.tokenName && reply.data.parameter === view.state.tokenName;
    if (find(content, 'form[action*="form."]')) this.#draw(content);
    else if (isTokenStale) await view.refresh().then(() => this.#warn(view.dataset.pageExpired));
    else this.#warn(reply.detail, signInLink(reply, view.dataset));
  }

  /**
   * Says why nothing came of a post, in the form that is still there.
   * @param {string | undefined} text
   * @param {HTMLElement | null} [link] It opens elsewhere, so that what was typed stays.
   */
  #warn(text = "", link = null) {
    const warning = document.createElement("p");
    warning.className = "cal-error";
    warning.role = "alert";
    warning.tabIndex = -1;
    warning.textContent = text;
    link?.setAttribute("target", "_blank");
    if (link) warning.append(" ", link);

    find(this.#form, '[role="alert"]')?.remove();
    this.#form.firstElementChild?.after(warning);
  }

  /**
   * @param {string} path
   * @param {URLSearchParams} body
   */
  #post(path, body) {
    // The form has a field called "action", which hides the property.
    const { search } = new URL(this.#form.getAttribute("action") ?? "", location.href);
    const signal = AbortSignal.timeout(TIMEOUT_MILLISECONDS);
    return this.#view.ask(path, { method: "POST", body, signal }, search);
  }
}
