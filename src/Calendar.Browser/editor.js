// What is loaded on demand: by a calendar for its first form or popover, and by a page for a
// repeat picker in a form of its own.

import { CalendarRepeat } from "./picker/calendar-repeat.js";

export { showPopover } from "./features/popover-list.js";
export { addEvents, removeEvents } from "./form/changes.js";
export { showDialog } from "./form/dialog.js";

// Each mapped calendar serves this file, so a page may load it more than once.
if (!customElements.get("calendar-repeat"))
  customElements.define("calendar-repeat", CalendarRepeat);
