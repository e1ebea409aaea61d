// A page translator puts nodes of its own in place of text nodes. So where text stands beside other
// content, we remember the children, and put our text back before changing them.
//
// A `MutationObserver` would find out sooner, but the browser would then tell it of every insertion.

import { insert, native, PARENT } from "./native.js";

/** @type {WeakMap<Node, ChildNode[]>} */
const layouts = new WeakMap();

/** @type {Set<Node>} */
const edited = new Set();

/** @type {(holder: Node) => ChildNode[]} */
const childrenOf = (holder) => [...native(holder, "childNodes")];

/**
 * @param {Node} holder An element whose children are about to change.
 * @param {boolean} [hasText] Whether updates will need one of its text nodes.
 */
export function beforeEdit(holder, hasText) {
  const layout = layouts.get(holder);
  if (!(layout || hasText) || edited.has(holder)) return;
  edited.add(holder);
  /** @param {Node} node */
  const isLost = (node) => node.nodeName === "#text" && !node.parentNode;
  if (!layout?.some(isLost)) return;
  const standIns = childrenOf(holder).filter((node) => /^(#text|FONT)$/.test(node.nodeName) && !layout.includes(node));
  // With none, it was not a translator that took the text.
  if (!standIns.length) return;
  for (const node of standIns) node.remove();
  /** @type {Node | undefined} */
  let next;
  for (const node of layout.reverse()) {
    if (isLost(node)) insert(holder, node, next);
    if (PARENT.call(node) === holder) next = node;
  }
}

export function rememberLayouts() {
  for (const holder of edited) layouts.set(holder, childrenOf(holder));
  edited.clear();
}
