import { closest, find, findAll, neighbor, readReply } from "./dom.js";

/** A repeat picker. Each change posts the form, as it would with scripts off, and takes the new form from the reply. */
export class CalendarPicker extends HTMLElement {
  /** Each post needs the state from the one before, so they take turns. */
  #turn = Promise.resolve();

  constructor() {
    super();
    this.addEventListener("change", () => this.#queue("repeat.action", "update"));
    this.addEventListener("submit", (event) => {
      const button = /** @type {HTMLButtonElement | null} */ (event.submitter);
      if (button?.value === "save" && !this.ariaBusy) return;
      event.preventDefault();
      if (button?.value === "save") this.#turn.then(() => find(this, '[value="save"]')?.click());
      else this.#queue(button?.name ?? "repeat.action", button?.value ?? "update");
    });
    this.addEventListener("keydown", (event) => {
      const day = closest(event.target, "[data-date]");
      if (!day || !event.key.startsWith("Arrow")) return;
      event.preventDefault();
      neighbor(day, findAll(this, "[data-date]:enabled"), event.key)?.focus();
    });
  }

  connectedCallback() {
    this.toggleAttribute("data-live", true);
  }

  /** @param {string} name @param {string} value */
  #queue(name, value) {
    this.ariaBusy = "true";
    const turn = (this.#turn = this.#turn
      .then(() => this.#post(name, value))
      .then(() => void (turn === this.#turn && (this.ariaBusy = null))));
  }

  /** @param {string} name @param {string} value */
  async #post(name, value) {
    const form = /** @type {HTMLFormElement} */ (find(this, "form"));
    // A date that is half typed is no error yet.
    if (value !== "reset" && !form.checkValidity()) return;
    const body = new FormData(form);
    body.set(name, value);
    const fields = () => `${[...new FormData(form)]}`;
    const sent = fields();
    const reply = await readReply(
      fetch(form.action, { method: "POST", body }),
      this.dataset.noConnection,
    );
    const next = find(
      new DOMParser().parseFromString(reply.text, "text/html"),
      "calendar-picker form",
    );
    const status = /** @type {HTMLElement} */ (find(this, ':scope > [role="status"]'));
    status.className = next ? "cal-unseen" : "cal-message cal-failed";
    status.textContent = next ? (find(next, ".cal-note")?.textContent ?? "") : reply.detail;
    if (!next) return;

    // Fields that were changed meanwhile have a post of their own waiting. It needs only the new state.
    const focused = /** @type {HTMLInputElement} */ (document.activeElement);
    if (fields() !== sent) {
      for (const hidden of findAll(next, '[type="hidden"]'))
        find(form, `[name="${hidden.getAttribute("name")}"]`)?.replaceWith(hidden);
      return;
    }
    const same = findAll(form, "[name]").indexOf(focused);
    if (same >= 0 && focused.type === "date" && value === "update")
      this.#replaceAround(form, next, focused, findAll(next, "[name]")[same]);
    else {
      form.replaceWith(next);
      findAll(next, "[name]")[same]?.focus();
    }
    this.dispatchEvent(
      new CustomEvent("calendar:choice", {
        bubbles: true,
        detail: JSON.parse(
          `${new FormData(this.querySelector("form") ?? form).get("repeat.state")}`,
        ),
      }),
    );
  }

  /** Replaces all but a date field that someone is typing in. @param {Element} old @param {Element} next @param {Element} kept @param {Element} twin */
  #replaceAround(old, next, kept, twin) {
    if (old === kept)
      return ["min", "max"].forEach((name) =>
        kept.setAttribute(name, twin.getAttribute(name) ?? ""),
      );
    const [stays, goes] = [
      [old, kept],
      [next, twin],
    ].map(
      ([parent, inner]) =>
        /** @type {Element} */ ([...parent.children].find((child) => child.contains(inner))),
    );
    const nodes = [...next.childNodes];
    for (const node of [...old.childNodes]) if (node !== stays) node.remove();
    stays.before(...nodes.slice(0, nodes.indexOf(goes)));
    stays.after(...nodes.slice(nodes.indexOf(goes) + 1));
    this.#replaceAround(stays, goes, kept, twin);
  }
}
