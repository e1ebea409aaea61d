// Event delegation: one listener for each type on each container finds the handlers in Rust.

import { CONTAINER } from "./blocks.js";
import { CALL_HANDLER, FINISH_EVENT } from "./codes.js";
import { afterFieldEvent, beforeRender, FIELD_EVENTS, isFieldEvent } from "./fields.js";
import { native, NODE } from "./native.js";
import { CAPTURE_HOLE, CONTROLLED_HOLE, LISTENER_HOLE } from "./operations.js";
import { isHandler } from "./reader.js";
import { soon } from "./schedule.js";

/** @import { Block, Root } from "./types.js" */
/** @typedef {{ block: Block, hole: number, entry: number, element: Element }} Handler */

const CAPTURING_PHASE = 1;

// What the handlers of one event type need, as bits.
const HEARS = 1;
const CAPTURES = 2;
const MAY_PREVENT = 4;

/** Ends the name of a wheel or touch hole whose handler does not hold up scrolling. */
const PASSIVE = ":passive";

/**
 * The edits that a root has dealt with. The roots around it know nothing of its fields.
 * @type {WeakSet<Event>}
 */
const edits = new WeakSet();

/** @type {(root: Root, type: string) => number} */
const needsOf = (root, type) => root.events.get(type) ?? 0;

/**
 * @param {Root} root
 * @param {EventTarget} target
 * @param {"addEventListener" | "removeEventListener"} method
 * @param {Iterable<string>} types
 */
export function setListeners(root, target, method, types = root.events.keys()) {
  for (const type of types) {
    const needs = needsOf(root, type);
    // Events that do not bubble pass a container only on their way down.
    const goesDown = !!(needs & CAPTURES) || !/^(click|(key|mouse|pointer)(down|move|over|out|up))$/.test(type);
    // On `body`, wheel and touch listeners are passive unless they say otherwise.
    const passive = !(needs & MAY_PREVENT);
    for (const capture of [goesDown, false]) native(target, method, type, root.listener, { capture, passive });
  }
}

/**
 * Has the root hear what a hole of this kind and name needs.
 * @param {Root} root
 * @param {string} kind
 * @param {string} name
 */
export function listenFor(root, kind, name) {
  if (!isHandler(kind) && kind !== CONTROLLED_HOLE) return;
  const isPassive = /^(wheel|touch).*:passive$/.test(name);
  const ownType = isPassive ? name.replace(PASSIVE, "") : name;
  for (const type of kind === CONTROLLED_HOLE ? FIELD_EVENTS : [ownType]) {
    const had = needsOf(root, type);
    const needs = had | HEARS | (kind === CAPTURE_HOLE ? CAPTURES : 0) | (isPassive ? 0 : MAY_PREVENT);
    if (needs === had) continue;
    root.events.set(type, needs);
    for (const container of root.containers.keys()) {
      // Adding a listener again does not change whether it is passive.
      if (!(had & MAY_PREVENT)) setListeners(root, container, "removeEventListener", [type]);
      setListeners(root, container, "addEventListener", [type]);
    }
  }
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
  const names = /^(wheel|touch)/.test(type) ? [type, type + PASSIVE] : [type];
  while (block) {
    const { holes } = block.template;
    for (let index = holes.length - 1; index >= 0; index--) {
      const hole = holes[index];
      const element = block.nodes[hole.node];
      for (const name of names) {
        const entry = hole.kind === kind && hole.name === name ? 0 : block.extras?.[index + kind + name];
        if (entry !== undefined && NODE.contains.call(element, inner)) found.push({ block, hole: index, entry, element });
      }
    }
    inner = block.holder;
    block = block.parent;
  }
  return found;
}

/**
 * @param {Root} root
 * @param {Event} event
 */
export function dispatch(root, event) {
  const { type, bubbles } = event;
  const isCapturing = event.eventPhase === CAPTURING_PHASE;
  if (root.isMoving || (isCapturing && bubbles && !(needsOf(root, type) & CAPTURES))) return;

  /** @type {any[]} */
  const path = event.composedPath();
  const blockRoot = path.find((node) => node[root.key]);
  /** @type {Block} */
  const block = blockRoot?.[root.key];
  // With portals, several containers may hear it. It belongs to the one that holds its block.
  /** @type {Block | undefined} */
  let container = block;
  while (container && container.template !== CONTAINER) container = container.parent;
  if (container?.nodes[0] !== event.currentTarget) return;

  const target = path.find((node) => NODE.contains.call(blockRoot, node));
  /** @type {(kind: string, name?: string) => Handler[]} */
  const find = (kind, name = type) => findHandlers(block, target, kind, name);
  const isLastPhase = !isCapturing || !bubbles;
  const handlers = isCapturing ? find(CAPTURE_HOLE).reverse() : [];
  if (isLastPhase) handlers.push(...find(LISTENER_HOLE).filter((handler) => bubbles || handler.element === event.target));

  const deliver = () => {
    for (const { block: owner, hole, entry } of handlers) {
      if (root.blocks[owner.id] !== owner) continue;
      // The tree is being changed, which ends before any microtask.
      if (!root.callRust(CALL_HANDLER, owner.id, hole, entry, event)) return soon(deliver);
      if (event.cancelBubble) break;
    }
    const isForField = isFieldEvent(type, target) && !edits.has(event);
    // The nearest elements with a handler for each.
    const change = isForField && find(LISTENER_HOLE, "change")[0]?.element;
    const input = isForField && find(LISTENER_HOLE, "input")[0]?.element;
    const awaitsChange = !!change && !(input && native(change, "contains", input));
    if (!edits.has(event)) beforeRender(type, target, awaitsChange);
    if (handlers.length) root.callRust(FINISH_EVENT);
    if (isForField && (isLastPhase || event.cancelBubble)) {
      edits.add(event);
      afterFieldEvent(type, target, awaitsChange);
    }
  };
  deliver();
}
