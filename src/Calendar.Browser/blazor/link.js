/** @import { Reply } from "../calendar/replies.js" */

import { noReply, replyOf } from "../calendar/replies.js";

/**
 * A ScriptLink in .NET.
 * @typedef {{ invokeMethodAsync(name: string, ...values: unknown[]): Promise<any> }} DotNetObject
 */

/** SignalR closes a connection that sends over 32 kB in one message. Longer forms are streamed. */
const LONGEST_FORM = 8_000;

/** How often a request that takes long is asked after. */
const ENQUIRY_MILLISECONDS = 3_000;

/** A reply may be just behind the news that it was sent. */
const GRACE_MILLISECONDS = 500;

const NEWLINE = 10;

/** Carries requests to a component by Blazor's interop. */
export class Link {
  #dotNet;
  #lastId = 0;

  /** @param {DotNetObject} dotNet */
  constructor(dotNet) {
    this.#dotNet = dotNet;
  }

  /**
   * Never throws. A handler may take as long as it likes, so a signal's time limit does not count.
   * @param {string} path
   * @param {RequestInit} options
   * @param {string} search
   * @param {{ signal: AbortSignal, words: DOMStringMap }} asker
   * @returns {Promise<Reply>}
   */
  async ask(path, { headers, body, signal }, search, asker) {
    const id = ++this.#lastId;
    const waiting = new AbortController();
    const headerText = `${new URLSearchParams([...new Headers(headers)])}`;
    const bytes = await Promise.race([
      this.#call("Answer", id, path, search, headerText, ...formArguments(body)),
      this.#whenLost(id, waiting.signal),
      whenAborted(asker.signal, waiting.signal),
      whenAborted(signal, waiting.signal),
    ]);
    waiting.abort();
    return bytes ? decode(bytes, asker.words) : noReply(asker.words);
  }

  /**
   * @param {string} name
   * @param {unknown[]} values
   * @returns {Promise<any>} Null if the component has gone.
   */
  async #call(name, ...values) {
    try {
      return await this.#dotNet.invokeMethodAsync(name, ...values);
    } catch {
      return null;
    }
  }

  /**
   * A call that is made or answered while a circuit is down never ends.
   * @param {number} id
   * @param {AbortSignal} waiting
   * @returns {Promise<null>}
   */
  #whenLost(id, waiting) {
    return new Promise((resolve) => {
      const enquire = async () => {
        const isAnswering = await this.#call("IsAnswering", id);
        if (!isAnswering) setTimeout(() => resolve(null), GRACE_MILLISECONDS);
      };
      const timer = setInterval(enquire, ENQUIRY_MILLISECONDS);
      waiting.addEventListener("abort", () => clearInterval(timer));
    });
  }
}

/**
 * @param {AbortSignal | null | undefined} signal
 * @param {AbortSignal} waiting
 * @returns {Promise<null>}
 */
function whenAborted(signal, waiting) {
  return new Promise((resolve) => {
    const giveUp = () => signal?.reason?.name !== "TimeoutError" && resolve(null);
    signal?.addEventListener("abort", giveUp, { signal: waiting });
  });
}

/**
 * @param {RequestInit["body"]} body
 * @returns {unknown[]} The form as text, and as a stream. At least one is null.
 */
function formArguments(body) {
  const form = body ? `${body}` : null;
  if (!form || form.length <= LONGEST_FORM) return [form, null];

  const { DotNet } = /** @type {any} */ (globalThis);
  return [null, DotNet.createJSStreamReference(new TextEncoder().encode(form))];
}

/**
 * @param {Uint8Array} bytes A line with the status and the media type, and then the body.
 * @param {DOMStringMap} words
 */
function decode(bytes, words) {
  const decoder = new TextDecoder();
  const headEnd = bytes.indexOf(NEWLINE);
  const [status, mediaType] = decoder.decode(bytes.subarray(0, headEnd)).split(" ");
  return replyOf(Number(status), mediaType, decoder.decode(bytes.subarray(headEnd + 1)), words);
}
