const FIRST_MILLISECONDS = 500;
const LONGEST_MILLISECONDS = 10_000;

/**
 * How long to wait before another try. Chance spreads out the pages that lost one server together.
 * @param {number} failures How many tries in a row have failed before this one.
 */
export function pauseAfter(failures) {
  const longest = Math.min(FIRST_MILLISECONDS * 2 ** failures, LONGEST_MILLISECONDS);
  return (longest * (1 + Math.random())) / 2;
}
