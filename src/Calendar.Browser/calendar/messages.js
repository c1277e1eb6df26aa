/** @import { CalendarView } from "./calendar-view.js" */
/** @import { Reply } from "./replies.js" */

import { findRequired } from "../markup/dom.js";
import { UNAUTHORIZED } from "./replies.js";

const SHOWN_MILLISECONDS = 10_000;

/** Tells screen readers. A failure, or a message that offers something, is shown to everyone. */
export class Message {
  #view;
  #timer = 0;

  /** @param {CalendarView} view */
  constructor(view) {
    this.#view = view;
  }

  get #element() {
    return findRequired(this.#view, ".cal-message");
  }

  /**
   * @param {string} text
   * @param {HTMLElement | null} [offer] A button or a link.
   */
  tell(text, offer = null) {
    this.#show(text, offer, offer ? "cal-offer" : null);
  }

  /**
   * @param {string} text
   * @param {HTMLElement | null} [offer] A button or a link.
   */
  fail(text, offer = null) {
    const isOursToShow = this.#view.emit("error", { message: text });
    if (isOursToShow) this.#show(text, offer, "cal-failed");
    else this.#show(text, null, null);
  }

  /** @param {Reply} reply */
  failWith(reply) {
    this.fail(reply.detail, signInLink(reply, this.#view.dataset));
  }

  /** Takes the message off the screen, with whatever it offers. */
  hide() {
    clearTimeout(this.#timer);
    this.#element.className = "cal-message";
    this.#element.firstElementChild?.remove();
  }

  /**
   * @param {string} text
   * @param {HTMLElement | null} offer
   * @param {string | null} look The class that puts it on the screen.
   */
  #show(text, offer, look) {
    this.hide();
    this.#element.textContent = text;
    if (offer) this.#element.append(" ", offer);
    if (!look) return;

    this.#element.classList.add(look);
    this.#hideLater();
  }

  /** It stays for as long as someone is on their way to what it offers. */
  #hideLater() {
    this.#timer = setTimeout(() => {
      if (this.#element.matches(":hover, :focus-within")) this.#hideLater();
      else this.hide();
    }, SHOWN_MILLISECONDS);
  }
}

/**
 * @param {string | undefined} label
 * @param {() => unknown} action
 */
export function offerButton(label, action) {
  const button = document.createElement("button");
  button.type = "button";
  button.textContent = label ?? "";
  button.addEventListener("click", action, { once: true });
  return button;
}

/**
 * @param {Reply} reply
 * @param {DOMStringMap} dataset That of a calendar or a picker.
 * @returns {HTMLElement | null} A link to sign in and come back; null if that would not help.
 */
export function signInLink(reply, { root, signIn = "" }) {
  if (reply.status !== UNAUTHORIZED) return null;

  const query = new URLSearchParams({ page: location.pathname + location.search });
  const link = document.createElement("a");
  link.href = `${root}/calendar-sign-in?${query}`;
  link.textContent = signIn;
  return link;
}
