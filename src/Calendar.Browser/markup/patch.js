// Brings elements up to date in place. Those that stay keep their focus, selection and scrolling.

/** Two siblings that agree in these, and in their tag and first class, are the same thing. */
const IDENTITY = ["id", "data-event-id", "data-start", "data-date", "data-slot"];

/** These have a state that their markup does not show. */
const STATEFUL = "input, select, textarea, template";

/** Blazor's, which no markup from the server has. */
const RAZOR_CONTENT = "cal-content";

/**
 * Makes an element like a newer one, which is taken apart for it.
 * @param {Element} shown
 * @param {Element} fresh
 */
export function patch(shown, fresh) {
  patchAttributes(shown, fresh);
  patchChildren(shown, fresh);
}

/**
 * @param {Element} shown
 * @param {Element} fresh
 */
function patchAttributes(shown, fresh) {
  const names = new Set([...shown.getAttributeNames(), ...fresh.getAttributeNames()]);

  // What someone has folded or unfolded stays so.
  if (shown instanceof HTMLDetailsElement) names.delete("open");

  for (const name of names) {
    const value = fresh.getAttribute(name);
    if (value === shown.getAttribute(name)) continue;

    if (value === null) shown.removeAttribute(name);
    else if (name === "style") patchStyle(shown, fresh);
    else shown.setAttribute(name, value);
  }
}

/**
 * A content security policy may forbid setting the attribute, but not its properties.
 * @param {Element} shown
 * @param {Element} fresh
 */
function patchStyle(shown, fresh) {
  const { style } = /** @type {HTMLElement} */ (shown);
  if (style.cssText !== /** @type {HTMLElement} */ (fresh).style.cssText)
    style.cssText = fresh.getAttribute("style") ?? "";
}

/**
 * @param {Element} shown
 * @param {Element} fresh
 */
function patchChildren(shown, fresh) {
  const unused = childrenByKey(shown);
  const children = [...fresh.childNodes].map((child) => {
    const twin = unused.get(keyOf(child))?.shift();
    return twin ? update(twin, child) : child;
  });

  for (const gone of [...unused.values()].flat()) gone.remove();
  arrange(shown, children);
}

/**
 * @param {ChildNode} shown
 * @param {ChildNode} fresh
 * @returns {ChildNode} The one of the two that is to stand in the page.
 */
function update(shown, fresh) {
  // Nodes are compared without a template's content.
  if (shown.isEqualNode(fresh) && !(shown instanceof HTMLTemplateElement)) return shown;

  if (!canBePatched(shown)) {
    shown.remove();
    return fresh;
  }
  patch(shown, /** @type {Element} */ (fresh));
  return shown;
}

/**
 * @param {ChildNode} node
 * @returns {node is Element}
 */
function canBePatched(node) {
  const isCustomElement = node.nodeName.includes("-");
  return node instanceof Element && !isCustomElement && !node.matches(STATEFUL);
}

/**
 * Puts children in order. It moves few, since a node that moves loses its focus and selection.
 * @param {Element} parent
 * @param {ChildNode[]} children
 */
function arrange(parent, children) {
  let next = parent.firstChild;
  for (const child of children) {
    // What lies in the way is either Blazor's, or is itself due to move further on.
    if (next?.nextSibling === child || isRazorContent(next)) next = next?.nextSibling ?? null;

    if (child === next) next = child.nextSibling;
    else parent.insertBefore(child, next);
  }
}

/** @param {Element} parent */
function childrenByKey(parent) {
  /** @type {Map<string, ChildNode[]>} */
  const byKey = new Map();
  for (const child of parent.childNodes) {
    if (isRazorContent(child)) continue;

    const key = keyOf(child);
    const alike = byKey.get(key) ?? [];
    alike.push(child);
    byKey.set(key, alike);
  }
  return byKey;
}

/** @param {ChildNode} node */
function keyOf(node) {
  if (!(node instanceof Element)) return node.nodeName;

  const identity = IDENTITY.map((name) => node.getAttribute(name));
  return [node.nodeName, node.classList[0], ...identity].join();
}

/** @param {ChildNode | null} node */
function isRazorContent(node) {
  return node instanceof Element && node.classList.contains(RAZOR_CONTENT);
}
