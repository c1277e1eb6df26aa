// A calendar's state is in the page's query. A placed calendar's parameters have a prefix.

/**
 * The parameters that ask for a page, without their prefix.
 * @typedef {Record<string, string | undefined>} PageQuery
 */

const STATE_PARAMETERS = ["view", "date", "list"];

/**
 * @param {string} search
 * @param {string} prefix
 * @returns {PageQuery}
 */
export function readQuery(search, prefix) {
  const query = new URLSearchParams(search);
  const entries = STATE_PARAMETERS.map((name) => [name, query.get(prefix + name) ?? undefined]);
  return Object.fromEntries(entries);
}

/**
 * An address with another state of the calendar. Parameters that are not its own stay.
 * @param {string} address
 * @param {string} prefix
 * @param {PageQuery} query If it is empty, the state stays too.
 */
export function withQuery(address, prefix, query) {
  const url = new URL(address);
  if (Object.keys(query).length === 0) return url;

  for (const name of STATE_PARAMETERS) url.searchParams.delete(prefix + name);
  for (const [name, value] of Object.entries(query)) {
    if (value) url.searchParams.set(prefix + name, value);
  }
  return url;
}
