/**
 * What the server answered.
 * @typedef {object} Reply
 * @property {boolean} ok
 * @property {number} status 0 if there was no answer.
 * @property {string} text The body.
 * @property {Record<string, any>} data The body if it is JSON, and otherwise empty.
 * @property {string} detail What to tell the user.
 */

/** The status of a reply that asks the user to sign in, in whichever way the server did. */
export const UNAUTHORIZED = 401;

const FORBIDDEN = 403;

/**
 * Whether the user is not let in, so that asking again would not help.
 * @param {Reply} reply
 */
export function isDenied(reply) {
  return reply.status === UNAUTHORIZED || reply.status === FORBIDDEN;
}

/**
 * Never throws: a failure comes with something to tell the user.
 * @param {string} url
 * @param {RequestInit} options
 * @param {DOMStringMap} words The element's dataset, which has them in the calendar's language.
 * @returns {Promise<Reply>}
 */
export async function request(url, options, words) {
  try {
    const response = await fetchUnlessSentAway(url, options);
    if (!response || response.status === UNAUTHORIZED)
      return failure(UNAUTHORIZED, words.signInExpired);

    const mediaType = response.headers.get("content-type") ?? "";
    return replyOf(response.status, mediaType, await response.text(), words);
  } catch {
    return noReply(words);
  }
}

/**
 * @param {number} status
 * @param {string} mediaType
 * @param {string} text
 * @param {DOMStringMap} words
 * @returns {Reply}
 */
export function replyOf(status, mediaType, text, { noConnection = "" }) {
  const data = mediaType.includes("json") && text ? JSON.parse(text) : {};
  const detail = data.detail ?? `${noConnection} (${status})`;
  return { ok: status >= 200 && status < 300, status, text, data, detail };
}

/** @param {DOMStringMap} words */
export function noReply(words) {
  return failure(0, words.noConnection);
}

/**
 * A sign-in page on another site looks to fetch like an outage. So the first try follows no
 * redirect, and tells the two apart.
 * @param {string} url
 * @param {RequestInit} options
 * @returns {Promise<Response | null>} Null if it is redirected to anything but the same endpoint.
 */
async function fetchUnlessSentAway(url, options) {
  const direct = await fetch(url, { ...options, redirect: "manual" });
  if (direct.type !== "opaqueredirect") return direct;

  const followed = await fetch(url, options).catch(() => null);
  return followed && endpointOf(followed.url) === endpointOf(url) ? followed : null;
}

/** @param {string} url */
function endpointOf(url) {
  return new URL(url, location.href).pathname.split("/").findLast(Boolean);
}

/**
 * @param {number} status
 * @param {string} [detail]
 * @returns {Reply}
 */
function failure(status, detail = "") {
  return { ok: false, status, text: "", data: {}, detail };
}
