// Containers: the node that a root is mounted in, and those that its portals lead to.

import { addBlock, CONTAINER } from "./blocks.js";
import { insertChild, release } from "./children.js";
import { setListeners } from "./events.js";
import { childrenOf, documentOf, guarded, native, PARENT, treeOf } from "./native.js";
import { namespaceIn } from "./template.js";

/** @import { Block, Root, Value } from "./types.js" */

/**
 * The portals of this update that have a selector.
 * @type {Map<Block, string>}
 */
const selecting = new Map();

/**
 * @param {Root} root
 * @param {number} id
 * @param {Node} node
 */
export function addContainer(root, id, node) {
  // Blocks inside refer to the old record, so a container that changes its node keeps it.
  const block = root.blocks[id] ?? addBlock(root, id, CONTAINER, []);
  releaseContainer(root, block);
  block.nodes[0] = node;
  root.containers.set(node, (root.containers.get(node) ?? 0) + 1);
  setListeners(root, node, "addEventListener");
  const tree = treeOf(node);
  if (tree.styleSheets && !root.trees.has(tree)) {
    for (const old of root.trees) {
      if (!native(old, "isConnected") || !native(documentOf(old), "defaultView")) root.trees.delete(old);
    }
    root.trees.add(tree);
    for (const watcher of root.treeWatchers) watcher(tree);
  }
  return block;
}

/**
 * @param {Root} root
 * @param {Block} block
 */
export function releaseContainer(root, block) {
  const node = block.nodes[0];
  const users = root.containers.get(node) ?? 0;
  if (users > 1) root.containers.set(node, users - 1);
  else if (root.containers.delete(node)) setListeners(root, node, "removeEventListener");
}

/**
 * Looks around the place where a portal is written, and then around its root.
 * @type {(root: Root, selector: string, holder: Node) => Element | undefined}
 */
function select(root, selector, holder) {
  for (const scope of [treeOf(holder), documentOf(holder), treeOf(root.blocks[0].nodes[0]), document]) {
    const found = native(scope, "querySelector", selector);
    if (found) return found;
  }
}

/**
 * @param {Root} root
 * @param {number} id
 * @param {Value} target A selector, a node, or nothing for somewhere unseen.
 * @param {Element} holder
 */
export function addPortal(root, id, target, holder) {
  const isSelector = typeof target === "string";
  let node;
  try {
    node = isSelector ? select(root, target, holder) : target;
  } catch {
    // `settlePortals` reports it.
  }
  const portal = addContainer(root, id, node ?? native(documentOf(holder), "createElementNS", namespaceIn(holder), "div"));
  if (isSelector) selecting.set(portal, target);
  else selecting.delete(portal);
  return portal;
}

/**
 * A portal's target may have come, or have been replaced, later in the same update.
 * @param {Root} root
 */
export function settlePortals(root) {
  for (const [portal, selector] of selecting) {
    selecting.delete(portal);
    const old = portal.nodes[0];
    if (root.blocks[portal.id] !== portal || native(old, "isConnected")) continue;
    guarded(() => {
      const found = select(root, selector, portal.holder);
      // The target may only be behind a fallback for now.
      if (!found && PARENT.call(old)) return;
      if (!found) throw new Error(`Hence: no element matches the portal's selector "${selector}".`);
      if (namespaceIn(found) !== namespaceIn(old)) throw new Error(`Hence: write the portal to "${selector}" after that element, or in the same namespace.`);
      addContainer(root, portal.id, found);
      for (const node of childrenOf(old)) {
        const block = node[root.key];
        if (block?.parent !== portal) continue;
        block.holder = found;
        insertChild(found, release(node));
      }
    });
  }
}
