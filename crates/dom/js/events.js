// Event delegation: one listener for each type on each container finds the handlers in Rust.

import { afterEdit, FIELD_EVENTS } from "./fields.js";
import { native, NODE } from "./native.js";

/** @import { Block, Root } from "./types.js" */
/** @typedef {[block: Block, hole: number, entry: number, element: Element]} Handler */

const CALL_HANDLER = 2;
const FINISH_EVENT = 3;

/**
 * The edits that a root has dealt with. The roots around it know nothing of its fields.
 * @type {WeakSet<Event>}
 */
const edits = new WeakSet();

/**
 * @param {Root} root
 * @param {EventTarget} target
 * @param {"addEventListener" | "removeEventListener"} method
 * @param {Iterable<string>} types
 */
export function setListeners(root, target, method, types = root.events.keys()) {
  for (const type of types) {
    // Events that do not bubble pass a container only on their way down.
    const goesDown = root.events.get(type) || !/^(click|(key|mouse|pointer)(down|move|over|out|up))$/.test(type);
    // On `body`, wheel and touch listeners are passive unless they say otherwise.
    for (const capture of [goesDown, false]) native(target, method, type, root.listener, { capture, passive: false });
  }
}

/**
 * Has the root hear what a hole of this kind and name needs.
 * @param {Root} root
 * @param {string} kind
 * @param {string} name
 */
export function listenFor(root, kind, name) {
  if (!"+^$".includes(kind)) return;
  const types = kind === "$" ? FIELD_EVENTS : [name];
  for (const type of types) root.events.set(type, root.events.get(type) || kind === "^");
  for (const { nodes } of root.containers) setListeners(root, nodes[0], "addEventListener", types);
}

/**
 * The handlers of one kind on `inner` and around it in the component tree, innermost first.
 * @param {Block | undefined} block
 * @param {Node} inner
 * @param {string} kind
 * @param {string} type
 */
function findHandlers(block, inner, kind, type) {
  /** @type {Handler[]} */
  const found = [];
  for (; block; inner = block.holder, block = block.parent) {
    const { holes } = block.template;
    for (let index = holes.length; index--; ) {
      const hole = holes[index];
      const entry = hole.kind === kind && hole.name === type ? 0 : block.extras?.[index + kind + type];
      const element = block.nodes[hole.node];
      if (entry !== undefined && NODE.contains.call(element, inner)) found.push([block, index, entry, element]);
    }
  }
  return found;
}

/**
 * @param {Root} root
 * @param {Event} event
 */
export function dispatch(root, event) {
  const { type, bubbles } = event;
  const isCapturing = event.eventPhase === Event.CAPTURING_PHASE;
  if (root.isMoving || (isCapturing && bubbles && !root.events.get(type))) return;

  /** @type {any[]} */
  const path = event.composedPath();
  const blockRoot = path.find((node) => node[root.key]);
  /** @type {Block} */
  const block = blockRoot?.[root.key];
  // With portals, several containers may hear it. It belongs to the one that holds its block.
  /** @type {Block | undefined} */
  let container = block;
  while (container?.template.prototype) container = container.parent;
  if (container?.nodes[0] !== event.currentTarget) return;

  const target = path.find((node) => NODE.contains.call(blockRoot, node));
  /** @type {(kind: string, name?: string) => Handler[]} */
  const find = (kind, name = type) => findHandlers(block, target, kind, name);
  const isLastPhase = !isCapturing || !bubbles;
  const handlers = isCapturing ? find("^").reverse() : [];
  if (isLastPhase) handlers.push(...find("+").filter((handler) => bubbles || handler[3] === event.target));

  const deliver = () => {
    for (const [owner, hole, entry] of handlers) {
      if (root.blocks[owner.id] !== owner) continue;
      // The tree is being changed, which ends before any microtask.
      if (!root.call(CALL_HANDLER, owner.id, hole, entry, event)) return queueMicrotask(deliver);
      if (event.cancelBubble) break;
    }
    if (handlers.length) root.call(FINISH_EVENT);
    if ((isLastPhase || event.cancelBubble) && FIELD_EVENTS.includes(type) && !edits.has(event)) {
      edits.add(event);
      const [change, input] = ["change", "input"].map((name) => find("+", name)[0]?.[3]);
      afterEdit(type, target, change && !(input && native(change, "contains", input)));
    }
  };
  deliver();
}
