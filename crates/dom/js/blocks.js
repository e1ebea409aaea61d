// The records that a root keeps of what Rust has created.

import { CHILD_HOLE } from "./operations.js";

/** @import { Block, Root, Template } from "./types.js" */

/** @returns {Template} */
const noTemplate = () => /** @type {any} */ ({ holes: [{ kind: CHILD_HOLE, name: "", node: 0, next: 0 }] });

/** Stands in for the template of a root's container or a portal's. */
export const CONTAINER = noTemplate();

/** Stands in for the template of a text node. */
export const TEXT = noTemplate();

/**
 * @param {Root} root
 * @param {number} id
 * @param {Template} template
 * @param {Node[]} nodes
 * @returns {Block}
 */
export function addBlock(root, id, template, nodes) {
  return (root.blocks[id] = { id, template, nodes, parent: undefined, holder: null, extras: undefined });
}

/**
 * @param {Root} root
 * @param {number} id
 */
export function forgetBlock(root, id) {
  // @ts-expect-error: Rust names no block that it has forgotten, and `delete` would slow the array.
  root.blocks[id] = undefined;
}
