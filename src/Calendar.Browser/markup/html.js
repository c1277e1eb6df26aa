// Turns the server's text into elements, also under a strict content security policy.

import { findAll } from "./dom.js";

/** The name to allow where a policy lists its Trusted Types. */
const POLICY_NAME = "calendar";

/**
 * @typedef {{ createHTML(html: string): string }} Policy
 * @typedef {{ createPolicy(name: string, rules: Policy): Policy }} PolicyFactory
 */

/** A name makes only one policy, so the calendar's script and the editor's share theirs. */
const POLICY = Symbol.for("calendar.policy");
const shared = /** @type {{ [POLICY]?: Policy }} */ (globalThis);

/**
 * Only for replies from the calendar's own endpoints, which escape all that they print.
 * @param {string} html
 */
export function parseHtml(html) {
  const policy = (shared[POLICY] ??= createPolicy());
  const template = document.createElement("template");
  template.innerHTML = policy.createHTML(html);
  return template.content;
}

/**
 * Markup places its events by style attributes. A policy may forbid those, but not a script that
 * sets the same properties.
 * @param {ParentNode} root
 */
export function applyBlockedStyles(root) {
  for (const element of findAll(root, "[style]")) {
    if (element.style.length === 0) element.style.cssText = element.getAttribute("style") ?? "";
  }
}

/** @returns {Policy} */
function createPolicy() {
  /** @type {Policy} */
  const asItIs = { createHTML: (html) => html };
  const { trustedTypes } = /** @type {{ trustedTypes?: PolicyFactory }} */ (globalThis);
  try {
    return trustedTypes?.createPolicy(POLICY_NAME, asItIs) ?? asItIs;
  } catch {
    // The name is not allowed, so it is for the page's default policy to decide.
    return asItIs;
  }
}
