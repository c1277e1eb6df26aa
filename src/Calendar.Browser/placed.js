// Keeps placed calendars alive in a Blazor Web App. Blazor finds this by its bundle's name.
// Enhanced navigation and streaming patch the page: they run no script that they add, and they put
// an element that is there already back to what the server sent.

const SCRIPT = "script[data-calendar-script]";
const PATCHED =
  ":is(calendar-view[data-root], calendar-picker, calendar-repeat):defined:not([data-live])";

/** @param {{ addEventListener(name: string, listener: () => void): void }} blazor */
export function afterWebStarted(blazor) {
  blazor.addEventListener("enhancedload", revive);

  // A streamed part may have come before this module did.
  revive();
}

function revive() {
  for (const element of /** @type {NodeListOf<any>} */ (document.querySelectorAll(PATCHED))) {
    element.disconnectedCallback?.();
    element.connectedCallback();
  }

  for (const script of document.querySelectorAll(SCRIPT))
    import(/** @type {HTMLScriptElement} */ (script).src);
}
