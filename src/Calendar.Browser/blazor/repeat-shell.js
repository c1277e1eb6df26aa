/** @import { CalendarRepeat } from "../picker/calendar-repeat.js" */

import { loadEditor } from "../features/forms.js";
import { findRequired } from "../markup/dom.js";
import { Shell } from "./shell.js";

/** The element of an InputRepeat. */
export class RepeatShell extends Shell {
  static observedAttributes = ["data-shell"];

  /**
   * The picker's own element has to be defined before it is shown.
   * @param {import("./link.js").DotNetObject} dotNet
   */
  async attach(dotNet) {
    await loadEditor();
    super.attach(dotNet);
  }

  /** @param {DocumentFragment} content */
  show(content) {
    super.show(content);
    const picker = /** @type {CalendarRepeat} */ (findRequired(this, "calendar-repeat"));
    picker.send = (body) => this.ask("fields", { body });
  }
}
