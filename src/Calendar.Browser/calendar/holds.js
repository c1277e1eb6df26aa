/** Counts the things that a refresh has to wait for: gestures, saves and page turns. */
export class Holds {
  /** @type {Set<Promise<void>>} */
  #open = new Set();

  /** How many were ever taken. If it has risen during a request, the reply may be out of date. */
  taken = 0;

  get isHeld() {
    return this.#open.size > 0;
  }

  /** @returns {() => void} Lets go. It may be called more than once. */
  take() {
    let release = () => {};

    /** @type {Promise<void>} */
    const hold = new Promise((resolve) => {
      release = () => {
        this.#open.delete(hold);
        resolve();
      };
    });
    this.#open.add(hold);
    this.taken++;
    return release;
  }

  async allReleased() {
    while (this.#open.size > 0) await Promise.all(this.#open);
  }
}
