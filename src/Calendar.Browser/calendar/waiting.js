// Shows that a calendar is waiting for a page.

/** Until then the view is not dimmed, which for a crowded one takes longer than most replies. */
const SLOW_MILLISECONDS = 250;

export class Waiting {
  #view;
  #timer = 0;

  /** @param {HTMLElement} view */
  constructor(view) {
    this.#view = view;
  }

  /** A wait that has begun already goes on. */
  begin() {
    this.#view.ariaBusy = "true";
    this.#timer ||= setTimeout(() => (this.#view.dataset.slow = ""), SLOW_MILLISECONDS);
  }

  end() {
    clearTimeout(this.#timer);
    this.#timer = 0;
    this.#view.ariaBusy = null;
    delete this.#view.dataset.slow;
  }
}
