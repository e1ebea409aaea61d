// A form's fields hide its properties of the same name, as named images do the document's. Names
// may come from users, so whatever could be a form or the document is reached through here.

/**
 * Reads a property, or calls a method, as the node's prototype defines it.
 * @param {any} node
 * @param {string} name
 * @param {unknown[]} values
 * @returns {any}
 */
export function native(node, name, ...values) {
  const member = node && Reflect.get(Object.getPrototypeOf(node), name, node);
  return typeof member === "function" ? member.apply(node, values) : member;
}

/**
 * For what every new block needs, where `native` is too slow. A worker or a server may load this
 * module, and has no `Node`.
 * @type {any}
 */
export const NODE = globalThis.Node?.prototype;
export const FIRST_CHILD = NODE?.__lookupGetter__("firstChild");
export const NEXT_SIBLING = NODE?.__lookupGetter__("nextSibling");
export const PARENT = NODE?.__lookupGetter__("parentNode");

const TEXT_NODE = 3;

/**
 * `instanceof` would not know the nodes of a frame, which has classes of its own.
 * @type {(node: any) => boolean}
 */
export const isText = (node) => node?.nodeType === TEXT_NODE;

/** @type {(node: Node) => Document} */
export const documentOf = (node) => native(node, "ownerDocument") ?? node;

/**
 * The document or the shadow root that a node is in, or the top of a detached tree.
 * @type {(node: Node) => any}
 */
export const treeOf = (node) => native(node, "getRootNode");

/** @type {(holder: Node) => any[]} */
export const childrenOf = (holder) => [...native(holder, "childNodes")];

/**
 * @param {Node} holder
 * @param {Node} node
 * @param {any} next The node that it goes before, if any. Other scripts may have taken it away.
 */
export function insert(holder, node, next, method = NODE.insertBefore) {
  method.call(holder, node, next && PARENT.call(next) === holder ? next : null);
}

/**
 * Reports what the page refuses, such as a URL under Trusted Types, and goes on: an exception must
 * not leave an update half applied.
 * @param {() => void} action
 */
export function guarded(action) {
  try {
    action();
  } catch (error) {
    reportError(error);
  }
}
