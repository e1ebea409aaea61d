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
export const [FIRST_CHILD, NEXT_SIBLING, PARENT] = ["firstChild", "nextSibling", "parentNode"].map((name) => NODE?.__lookupGetter__(name));

/**
 * @param {Node} holder
 * @param {Node} node
 * @param {any} next The node that it goes before, if any. Other scripts may have taken it away.
 */
export function insert(holder, node, next, method = NODE.insertBefore) {
  method.call(holder, node, next && PARENT.call(next) === holder ? next : null);
}
