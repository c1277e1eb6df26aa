// Blazor finds this by its bundle's name, and waits for it before it starts.

import "./index.js";
import { CalendarShell } from "./blazor/calendar-shell.js";
import { DialogShell } from "./blazor/dialog-shell.js";
import { RepeatShell } from "./blazor/repeat-shell.js";

if (!customElements.get("calendar-blazor")) {
  customElements.define("calendar-blazor", CalendarShell);
  customElements.define("calendar-blazor-repeat", RepeatShell);
  customElements.define("calendar-blazor-dialog", DialogShell);
}

Object.assign(globalThis, { Calendaring: { attach } });

export { adoptStylesheet as beforeStart, adoptStylesheet as beforeWebStart };

/**
 * @param {import("./blazor/shell.js").Shell | null} element Null if it has left the page already.
 * @param {import("./blazor/link.js").DotNetObject} dotNet
 */
function attach(element, dotNet) {
  element?.attach(dotNet);
}

/**
 * A link that a render adds comes too late for the next paint, and one in the head would not
 * outlast an enhanced navigation.
 */
async function adoptStylesheet() {
  try {
    const response = await fetch(new URL("calendar.css", import.meta.url));
    const sheet = await new CSSStyleSheet().replace(await response.text());
    document.adoptedStyleSheets.push(sheet);
  } catch (fault) {
    // The rest of the application must still start.
    reportError(fault);
  }
}
