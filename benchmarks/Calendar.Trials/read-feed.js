// ical.js's part of FeedTrial. It parses values only when asked, so each event's times are read.
import { readFileSync } from "node:fs";
import ICAL from "ical.js";

const WARM_RUNS = 5;
const RUNS = 9;

const bytes = readFileSync(process.argv[2]);

function read() {
  const calendar = new ICAL.Component(ICAL.parse(bytes.toString()));
  for (const event of calendar.getAllSubcomponents("vevent")) {
    for (const name of ["dtstart", "dtend", "rrule"]) event.getFirstPropertyValue(name);
  }
}

function time() {
  const started = performance.now();
  read();
  return performance.now() - started;
}

const times = Array.from({ length: WARM_RUNS + RUNS }, time).slice(WARM_RUNS);
const median = times.sort((one, other) => one - other)[Math.floor(RUNS / 2)];
console.log(`ical.js: ${median.toFixed(0)} ms`);
