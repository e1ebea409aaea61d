// The records that a root keeps of what Rust has created.

import { CHILD_HOLE } from "./operations.js";

/** @import { Block, Hole, Root, Template } from "./types.js" */

/** @returns {Template} */
const noTemplate = () => /** @type {any} */ ({ holes: [{ kind: CHILD_HOLE, node: 0 }] });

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
  const block = { id, template, nodes, parent: undefined, holder: undefined, extras: undefined };
  root.blocks[id] = block;
  return block;
}

/**
 * The static node that a hole's content goes before, if there is one.
 * @type {(block: Block, hole: Hole) => Node | undefined}
 */
export const nodeAfter = (block, hole) => (hole.next === undefined ? undefined : block.nodes[hole.next]);

/**
 * The element that has a hole.
 * @type {(block: Block, index: number) => any}
 */
export const elementOf = (block, index) => block.nodes[block.template.holes[index].node];

/**
 * @param {Root} root
 * @param {number} id
 */
export function forgetBlock(root, id) {
  // @ts-expect-error: Rust names no block that it has forgotten, and `delete` would slow the array.
  root.blocks[id] = undefined;
}
