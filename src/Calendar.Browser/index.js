import { CalendarView } from "./calendar/calendar-view.js";
import { CalendarPicker } from "./picker/calendar-picker.js";

export { CalendarView };

// Each mapped calendar serves this file, so a page may load it more than once.
if (!customElements.get("calendar-view")) {
  customElements.define("calendar-view", CalendarView);
  customElements.define("calendar-picker", CalendarPicker);
}
