// ical.js's part of FeedTrial. It only parses, and so leaves out the work of reading each time.
import { readFileSync } from "node:fs";
import ICAL from "ical.js";

const WARM_RUNS = 5;
const RUNS = 9;

const bytes = readFileSync(process.argv[2]);

function time() {
  const started = performance.now();
  ICAL.parse(bytes.toString());
  return performance.now() - started;
}

const times = Array.from({ length: WARM_RUNS + RUNS }, time).slice(WARM_RUNS);
const median = times.sort((one, other) => one - other)[Math.floor(RUNS / 2)];
console.log(`ical.js: ${median.toFixed(0)} ms`);
