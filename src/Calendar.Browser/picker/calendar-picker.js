import { signInLink } from "../calendar/messages.js";
import { request } from "../calendar/replies.js";
import { find, findRequired } from "../markup/dom.js";
import { applyBlockedStyles, parseHtml } from "../markup/html.js";
import { moveAmongDays } from "./day-keys.js";
import { replaceForm, replaceHiddenFields } from "./replace-form.js";

/**
 * The button that a post stands for.
 * @typedef {{ name: string, value: string }} Submitter
 */

/** @type {Submitter} */
const UPDATE = { name: "repeat.action", value: "update" };

/**
 * A repeat picker. Each change posts the form, as it would with scripts off, and takes the new
 * form from the reply.
 */
export class CalendarPicker extends HTMLElement {
  /** Each post needs the state from the one before, so they take turns. */
  #lastPost = Promise.resolve();

  constructor() {
    super();
    this.addEventListener("change", () => this.#queue(UPDATE));
    this.addEventListener("submit", (event) => this.#submit(event));
    this.addEventListener("keydown", (event) => moveAmongDays(this, event));
  }

  get #form() {
    return /** @type {HTMLFormElement} */ (findRequired(this, "form"));
  }

  connectedCallback() {
    this.toggleAttribute("data-live", true);
    applyBlockedStyles(this);
  }

  /** @param {SubmitEvent} event */
  #submit(event) {
    const { name, value } = /** @type {HTMLButtonElement | null} */ (event.submitter) ?? UPDATE;
    if (value !== "save") {
      event.preventDefault();
      this.#queue({ name, value });
      return;
    }

    // Save is an ordinary post, but it waits for the changes that are on their way.
    if (this.ariaBusy) {
      event.preventDefault();
      this.#lastPost.then(() => find(this, '[value="save"]')?.click());
    }
  }

  /** @param {Submitter} submitter */
  #queue(submitter) {
    this.ariaBusy = "true";
    const post = this.#lastPost.then(async () => {
      await this.#post(submitter);
      if (this.#lastPost === post) this.ariaBusy = null;
    });
    this.#lastPost = post;
  }

  /** @param {Submitter} submitter */
  async #post(submitter) {
    const form = this.#form;

    // A date that is half typed is no error yet.
    if (submitter.value !== "reset" && !form.checkValidity()) return;

    const sentFields = fieldsOf(form);
    const next = await this.#fetchForm(form, submitter);
    if (!next) return;

    // Fields that were changed meanwhile have a post of their own waiting. It needs only the state.
    if (fieldsOf(form) !== sentFields) {
      replaceHiddenFields(form, next);
      return;
    }

    replaceForm(form, next, submitter.value === UPDATE.value);
    applyBlockedStyles(this);
    const detail = JSON.parse(`${new FormData(this.#form).get("repeat.state")}`);
    this.dispatchEvent(new CustomEvent("calendar:choice", { bubbles: true, detail }));
  }

  /**
   * @param {HTMLFormElement} form
   * @param {Submitter} submitter
   * @returns {Promise<HTMLElement | null>} Null if it failed, which the user has been told.
   */
  async #fetchForm(form, submitter) {
    const body = new FormData(form);
    body.set(submitter.name, submitter.value);
    const reply = await request(form.action, { method: "POST", body }, this.dataset);
    const next = find(parseHtml(reply.text), "calendar-picker form");

    const status = findRequired(this, ':scope > [role="status"]');
    status.className = next ? "cal-unseen" : "cal-message cal-failed";
    status.textContent = next ? (find(next, ".cal-note")?.textContent ?? "") : reply.detail;

    const link = signInLink(reply, this.dataset);
    if (link) status.append(" ", link);
    return next;
  }
}

/** @param {HTMLFormElement} form */
function fieldsOf(form) {
  return JSON.stringify([...new FormData(form)]);
}
