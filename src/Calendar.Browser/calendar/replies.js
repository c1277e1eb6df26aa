/**
 * What the server answered.
 * @typedef {object} Reply
 * @property {boolean} ok
 * @property {number} status 0 if there was no answer.
 * @property {string} text The body.
 * @property {Record<string, any>} data The body if it is JSON, and otherwise empty.
 * @property {string} detail What to tell the user.
 */

/**
 * Never throws: a failure comes with something to tell the user.
 * @param {Promise<Response>} request
 * @param {string} [noConnection] What to say if the server gives no reason.
 * @returns {Promise<Reply>}
 */
export async function readReply(request, noConnection = "") {
  try {
    const response = await request;
    const text = await response.text();
    const isJson = response.headers.get("content-type")?.includes("json");
    const data = isJson ? JSON.parse(text) : {};
    const detail = data.detail ?? `${noConnection} (${response.status})`;
    return { ok: response.ok, status: response.status, text, data, detail };
  } catch {
    return { ok: false, status: 0, text: "", data: {}, detail: noConnection };
  }
}
