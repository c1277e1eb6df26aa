/** Around the dialog of an application's own form, which Blazor can render but not open. */
export class DialogShell extends HTMLElement {
  /** @type {Element | null} */
  #opener = null;

  /** The dialog is added after this element is. */
  connectedCallback() {
    this.#opener = document.activeElement;
    queueMicrotask(() => {
      if (this.isConnected) this.querySelector("dialog")?.showModal();
    });
  }

  /** A dialog that is removed does not give the focus back, as one that is closed does. */
  disconnectedCallback() {
    /** @type {HTMLElement | null} */ (this.#opener)?.focus({ preventScroll: true });
  }
}
