// What forms need. A calendar loads it for its first form, and a page for a picker in its own.

import { CalendarRepeat } from "./picker/calendar-repeat.js";

export { addEvents, removeEvents } from "./form/changes.js";
export { showDialog } from "./form/dialog.js";

// Each mapped calendar serves this file, so a page may load it more than once.
if (!customElements.get("calendar-repeat"))
  customElements.define("calendar-repeat", CalendarRepeat);
