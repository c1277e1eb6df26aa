/** @import { Reply } from "../calendar/replies.js" */

import { request } from "../calendar/replies.js";
import { closest, find, findAll, findRequired } from "../markup/dom.js";
import { applyBlockedStyles, parseHtml } from "../markup/html.js";
import { moveAmongDays } from "./day-keys.js";
import { copyTicks, replaceForm, replaceHiddenFields } from "./replace-form.js";

/** While a year is being typed, a field goes through the years 2, 20 and 202. */
const WHOLE_DATE = /^[1-9]\d{3}-\d\d-\d\d/;

/**
 * A repeat picker inside someone else's form. It follows that form's start field, and has the
 * server draw it anew after each change. The form posts its fields with the others.
 */
export class CalendarRepeat extends HTMLElement {
  /** Each post needs the state from the one before, so they take turns. */
  #lastPost = Promise.resolve();

  #life = new AbortController();

  /**
   * Asks the server for the fields. A host with another transport replaces it.
   * @type {(body: URLSearchParams) => Promise<Reply>}
   */
  send = (body) => request(this.dataset.address ?? "", { method: "POST", body }, this.dataset);

  get #picker() {
    return findRequired(this, ".cal-picker");
  }

  get #startField() {
    const name = find(this, '[name="repeat.field"]')?.getAttribute("value") ?? "";
    const field = this.closest("form")?.elements.namedItem(name);
    return field instanceof HTMLInputElement ? field : null;
  }

  connectedCallback() {
    this.#life = new AbortController();
    const { signal } = this.#life;
    const form = this.closest("form");
    this.toggleAttribute("data-live", true);
    applyBlockedStyles(this);

    this.addEventListener("click", (event) => this.#click(event), { signal });
    this.addEventListener("keydown", (event) => moveAmongDays(this, event), { signal });
    (form ?? this).addEventListener("change", (event) => this.#change(event), { signal });

    // Blazor listens on the document, and this has to come first.
    if (form)
      addEventListener("submit", (event) => this.#holdBack(form, event), { signal, capture: true });
    this.#agreeOnStart();
  }

  disconnectedCallback() {
    this.#life.abort();
  }

  /** An empty date field takes the picker's start, and otherwise the picker takes the field's. */
  #agreeOnStart() {
    const field = this.#startField;
    const { start = "" } = this.#picker.dataset;
    if (field?.type === "date" && !field.value) field.value = start;
    else if (field?.value && !field.value.startsWith(start)) this.#queue();
  }

  /** @param {Event} event */
  #change({ target }) {
    if (target === this.#startField || this.contains(/** @type {Node} */ (target))) this.#queue();
  }

  /** @param {MouseEvent} event */
  #click(event) {
    const button = /** @type {HTMLButtonElement | null} */ (closest(event.target, "button[name]"));
    if (button) this.#queue(button);
  }

  /**
   * The form waits for a change that is on its way.
   * @param {HTMLFormElement} form
   * @param {SubmitEvent} event
   */
  #holdBack(form, event) {
    if (!this.ariaBusy || event.target !== form) return;

    event.preventDefault();
    event.stopImmediatePropagation();
    this.#lastPost.then(() => form.requestSubmit(event.submitter));
  }

  /** @param {{ name: string, value: string }} [button] */
  #queue(button) {
    this.ariaBusy = "true";
    const post = this.#lastPost.then(async () => {
      await this.#post(button);
      if (this.#lastPost === post) this.ariaBusy = null;
    });
    this.#lastPost = post;
  }

  /** @param {{ name: string, value: string }} [button] */
  async #post(button) {
    const sent = this.#fields();
    const dates = [this.#startField?.value, sent.get("repeat.end")];
    if (dates.some((date) => date && !WHOLE_DATE.test(date))) return;

    const body = new URLSearchParams(sent);
    if (button) body.set(button.name, button.value);
    const reply = await this.send(body);
    const next = reply.ok ? find(parseHtml(reply.text), ".cal-picker") : null;
    this.#tell(next, reply);
    if (!next) return;

    // Fields that were changed meanwhile have a post of their own waiting. It needs the new state,
    // and what the server made of the others, such as the weekday of a new start.
    const current = this.#fields();
    if (`${current}` !== `${sent}`) {
      const isUntouched = (/** @type {string} */ name) =>
        `${current.getAll(name)}` === `${sent.getAll(name)}`;
      replaceHiddenFields(this.#picker, next);
      copyTicks(this.#picker, next, isUntouched);
      return;
    }

    replaceForm(this.#picker, next, !button);
    applyBlockedStyles(this);
    const detail = JSON.parse(this.#fields().get("repeat.state") ?? "");
    this.dispatchEvent(new CustomEvent("calendar:choice", { bubbles: true, detail }));
  }

  /**
   * @param {HTMLElement | null} next
   * @param {Reply} reply
   */
  #tell(next, reply) {
    const status = findRequired(this, ':scope > [role="status"]');
    status.className = next ? "cal-unseen" : "cal-error";
    status.textContent = next ? (find(next, ".cal-rule")?.textContent ?? "") : reply.detail;
  }

  /** Its own fields and the start, and nothing else of the form. */
  #fields() {
    const controls = findAll(this, 'select, input:not([type="checkbox"]), input:checked');
    const start = this.#startField;
    const named = /** @type {HTMLInputElement[]} */ (start ? [...controls, start] : controls);
    return new URLSearchParams(named.map(({ name, value }) => [name, value]));
  }
}
