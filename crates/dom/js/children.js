// Edits an element's children, whatever other scripts have done to its text nodes.
//
// A page translator puts nodes of its own in their place, `normalize()` merges them, and a
// highlighter splits them. So for an element in which text stands beside other content, we keep the
// children in a linked list, with what each text said. An edit looks only at the nodes that it
// needs. If one of those is no longer as we left it, all the text is put back first.
//
// For example, `<p>"a " {n} " b"</p>` has three text nodes, and after `normalize()` only the first
// is left, saying "a 1 b". Setting `n` finds its node gone, shortens the first to "a ", inserts the
// other two again, and then writes.
//
// A `MutationObserver` would find out sooner, but the browser would then tell it of every insertion.

import { childrenOf, FIRST_CHILD, insert, isText, NEXT_SIBLING, PARENT } from "./native.js";

/**
 * @typedef {object} Link
 * @property {any} node
 * @property {any} holder
 * @property {string} [written] What a text node should say.
 * @property {Link} earlier
 * @property {Link} later
 */

/** On a child, its link. */
const LINK = Symbol();

/** On a holder, the link that comes after the last child's and before the first one's. */
const END = Symbol();

/** @type {(holder: any, node: any, later: Link) => void} */
function link(holder, node, later) {
  const { earlier } = later;
  const own = { node, holder, written: isText(node) ? node.data : undefined, earlier, later };
  node[LINK] = own;
  earlier.later = own;
  later.earlier = own;
}

/**
 * Starts to remember the children of an element that has text beside other content.
 * @param {any} holder
 */
export function track(holder) {
  if (holder[END]) return;
  const end = /** @type {Link} */ ({});
  end.earlier = end;
  end.later = end;
  holder[END] = end;
  for (const child of childrenOf(holder)) link(holder, child, end);
}

/**
 * If `node` is text that has been removed or changed, puts back all the text of its element.
 * @param {any} node
 */
function repair(node) {
  const { holder, written } = node?.[LINK] ?? {};
  if (written === undefined || (node.parentNode && node.data === written)) return;
  for (const child of childrenOf(holder)) {
    if (!child[LINK] && /^(#text|FONT|MARK)$/.test(child.nodeName)) child.remove();
  }
  let next;
  for (let each = holder[END].earlier; each.node; each = each.earlier) {
    if (each.written !== undefined) {
      if (each.node.data !== each.written) each.node.data = each.written;
      if (!each.node.parentNode) insert(holder, each.node, next);
    }
    if (PARENT.call(each.node) === holder) next = each.node;
  }
}

/**
 * Prepares for `node` to be removed or moved, and returns it.
 * @param {any} node
 */
export function release(node) {
  /** @type {Link | undefined} */
  const own = node[LINK];
  if (own) {
    repair(node);
    own.earlier.later = own.later;
    own.later.earlier = own.earlier;
    node[LINK] = undefined;
  }
  return node;
}

/**
 * @param {any} holder
 * @param {Node} node A new node, or one that has been released.
 * @param {any} [next] The node that it goes before, if any.
 * @param {Function} [method]
 */
export function insertChild(holder, node, next, method) {
  if (isText(node)) track(holder);
  if (holder[END]) {
    repair(next);
    link(holder, node, next?.[LINK] ?? holder[END]);
  }
  insert(holder, node, next, method);
}

/**
 * Changes text that stands beside other content.
 * @param {any} node
 * @param {string | number} value
 */
export function setText(node, value) {
  // Writing what the user has just typed would move the caret.
  if (node.data !== value || !node.parentNode?.isContentEditable) {
    repair(node);
    node.data = value;
  }
  if (node[LINK]) node[LINK].written = `${value}`;
}

/**
 * Changes text that is all of an element's content.
 * @param {any} holder
 * @param {string | number | undefined} value
 */
export function setOnlyText(holder, value) {
  const first = FIRST_CHILD.call(holder);
  if (value !== undefined && isText(first) && !NEXT_SIBLING.call(first)) {
    if (first.data !== `${value}`) first.data = value;
    return;
  }
  // In an editable element, the browser makes elements of the lines that the user types.
  const isTyped = holder.isContentEditable && (holder.textContent === value || holder.innerText === value);
  if (!isTyped) holder.textContent = value;
}

/** @param {any} holder */
export function empty(holder) {
  childrenOf(holder).forEach(release);
  holder.textContent = "";
}
