// Writes the runtime's range-patterns.txt from CLDR's interval patterns:
//
//   npm install --no-save cldr-dates-full@48.2.0
//   node tools/range-patterns.js node_modules/cldr-dates-full

import { copyFileSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";

const OUTPUT = join(import.meta.dirname, "../src/Calendar.Runtime/Settings/Cldr");

/** Each column's skeleton and greatest differing field, in the order of `RangePatterns`. */
const COLUMNS = [
  ["yMMMd", "d"],
  ["yMMMd", "M"],
  ["yMMMd", "y"],
  ["yMMMM", "M"],
  ["yMMMM", "y"],
  ["y", "y"],
];

/** The fields that .NET spells otherwise. It has no narrow month names. */
const DOTNET_FIELDS = { y: "yyyy", LLL: "MMM", LLLL: "MMMM", MMMMM: "MM" };

/** Quoted text, a field, or other text. */
const TOKEN = /'(?:[^']|'')*'|([a-zA-Z])\1*|[^a-zA-Z']+/g;

const source = process.argv[2];
if (!source) throw new Error("Name the folder of the cldr-dates-full package.");

/** @param {...string} path */
function readJson(...path) {
  return JSON.parse(readFileSync(join(source, ...path), "utf8"));
}

/** @param {string} token */
function isField(token) {
  return /^[a-zA-Z]/.test(token);
}

/** @param {string} token */
function toDotnet(token) {
  if (isField(token)) {
    if (!/^[yMLd]/.test(token)) throw new Error(`The field ${token} is not supported.`);
    return DOTNET_FIELDS[token] ?? token;
  }

  const unquoted = token.startsWith("'") && token !== "''" ? token.slice(1, -1) : token;
  const text = unquoted.replaceAll("''", "\\'");
  const needsQuotes = /[a-zA-Z/:%"\\]/.test(text);
  return needsQuotes ? `'${text}'` : text;
}

/** @param {string[]} tokens */
function toPattern(tokens) {
  const pattern = tokens.map(toDotnet).join("");

  // A lone letter would be taken for a standard pattern.
  return pattern.length === 1 ? `%${pattern}` : pattern;
}

/**
 * The last date begins where a field comes for the second time.
 * @param {string} interval
 */
function toHalves(interval) {
  const tokens = interval.match(TOKEN);
  const fields = tokens.map((token) => (isField(token) ? token[0].replace("L", "M") : null));
  const middle = fields.findIndex((field, index) => field && fields.indexOf(field) < index);
  if (middle < 0) throw new Error(`No field comes twice in "${interval}".`);

  return `${toPattern(tokens.slice(0, middle))}|${toPattern(tokens.slice(middle))}`;
}

/** @param {string} locale */
function rowOf(locale) {
  const { dates } = readJson("main", locale, "ca-gregorian.json").main[locale];
  const intervals = dates.calendars.gregorian.dateTimeFormats.intervalFormats;
  return COLUMNS.map(([skeleton, field]) => toHalves(intervals[skeleton][field])).join("\t");
}

const locales = readdirSync(join(source, "main")).sort();
const rows = new Map(locales.map((locale) => [locale, rowOf(locale)]));

/**
 * The runtime falls back to a locale's parent.
 * @param {string} locale
 */
function needsRow(locale) {
  const parent = locale.split("-").slice(0, -1).join("-");
  return rows.get(locale) !== rows.get(parent);
}

const groups = new Map();
for (const locale of locales.filter(needsRow)) {
  const row = rows.get(locale);
  groups.set(row, [...(groups.get(row) ?? []), locale]);
}

const lines = [
  `# Made by tools/range-patterns.js from CLDR ${readJson("package.json").version}. Do not edit.`,
  "# Copyright © Unicode, Inc. Used under the Unicode License v3, which is in CLDR-LICENSE.txt.",
  ...[...groups].map(([row, names]) => `${names.join(" ")}\t${row}`),
];
writeFileSync(join(OUTPUT, "range-patterns.txt"), `${lines.join("\n")}\n`);
copyFileSync(join(source, "LICENSE"), join(OUTPUT, "CLDR-LICENSE.txt"));
