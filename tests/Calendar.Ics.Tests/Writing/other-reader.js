// Checks that ical.js, which knows no zone but those in the file, finds the occurrences that ExportTests left beside its export.
import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import ICAL from "ical.js";

const read = (name) =>
  readFileSync(new URL(`../../../artifacts/ics/${name}`, import.meta.url), "utf8");
const text = (time) =>
  time.isDate ? time.toString() : time.convertToZone(ICAL.Timezone.utcTimezone).toString();

const found = [];
for (const component of new ICAL.Component(ICAL.parse(read("export.ics"))).getAllSubcomponents(
  "vevent",
)) {
  const event = new ICAL.Event(component);
  const starts = event.iterator();
  for (let start = starts.next(); start && text(start) < "2027-11-30T23"; start = starts.next()) {
    const { startDate, endDate } = event.getOccurrenceDetails(start);
    found.push(`${text(startDate)} ${text(endDate)} ${event.summary}`);
  }
}
assert.deepEqual(found.sort(), JSON.parse(read("occurrences.json")).sort());
console.log(`ical.js finds the same ${found.length} occurrences.`);
