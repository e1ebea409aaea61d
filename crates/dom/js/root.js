// What Rust calls: the life of a root, and access to events and elements.

import { applyChanges } from "./apply.js";
import { CONTAINER, elementOf } from "./blocks.js";
import { empty, release } from "./children.js";
import { ALREADY_MOUNTED, INVALID_SELECTOR, NOT_AN_ELEMENT, NOT_FOUND } from "./codes.js";
import { addContainer, releaseContainer } from "./containers.js";
import { dispatch } from "./events.js";
import { native } from "./native.js";
import { FATAL, WARNING } from "./operations.js";
import { createReader } from "./reader.js";

/** @import { Reader } from "./reader.js" */
/** @import { Root, Value } from "./types.js" */

const NO_ROOT = -1;

/** On `globalThis`, how many roots the page has had; on a container, its root. */
export const ROOTS = Symbol.for("hence.roots");

/**
 * By number, the roots that are open, of every wasm module that loads this file. A root that has
 * crashed leaves `null`: Rust still has its number.
 * @type {(Root | null | undefined)[]}
 */
export const roots = [];

/** @type {Value[]} */
const stashed = [];

/**
 * The event whose handler Rust is about to call.
 * @type {Event | undefined}
 */
let handledEvent;

export function currentEvent() {
  const event = handledEvent;
  handledEvent = undefined;
  return event;
}

export function freeNumber() {
  let id = 0;
  while (roots[id] !== undefined) id++;
  return id;
}

/**
 * Returns the node that a root is to be mounted in, or why there is none, from `codes.js`.
 * @param {any} target A selector or a node.
 * @returns {any}
 */
export function findContainer(target) {
  let container = target;
  if (typeof target === "string") {
    try {
      container = native(document, "querySelector", target);
    } catch {
      return INVALID_SELECTOR;
    }
    if (!container) return NOT_FOUND;
  }
  if (!container?.replaceChildren) return NOT_AN_ELEMENT;
  return container[ROOTS] ? ALREADY_MOUNTED : container;
}

/**
 * Returns a number that is unique on the page, or a negative one from `codes.js`.
 * @param {number} id
 * @param {any} target A selector or a node.
 * @param {WebAssembly.Table} table
 * @param {number} entryPoint
 * @returns {number}
 */
export function open(id, target, table, entryPoint) {
  const container = findContainer(target);
  if (typeof container === "number") return container;
  const enter = table.get(entryPoint);
  empty(container);
  /** @type {Root} */
  const root = {
    id,
    table,
    blocks: [],
    containers: new Map(),
    trees: new Set(),
    treeWatchers: new Set(),
    key: Symbol(),
    events: new Map(),
    templates: [],
    listener: (event) => dispatch(root, event),
    callRust(reason, block, hole, entry, event) {
      handledEvent = event;
      return enterRust(root, () => enter(id, reason, block, hole, entry));
    },
  };
  roots[id] = root;
  container[ROOTS] = root;
  addContainer(root, 0, container);
  /** @type {any} */
  const page = globalThis;
  page[ROOTS] = (page[ROOTS] ?? 0) + 1;
  return page[ROOTS];
}

/**
 * Calls into the root's module, unless the root has closed.
 * @param {Root} root
 * @param {() => any} call
 */
export function enterRust(root, call) {
  try {
    return roots[root.id] !== root || call();
  } catch (error) {
    // After a panic this is only its trap. Anything else has also left Rust half way through.
    if (roots[root.id] === root) crash(root.table, `${/** @type {Error} */ (error)?.stack ?? error}`);
    return true;
  }
}

/**
 * @param {number} id
 * @param {null} [remains] What takes its place in `roots`.
 */
export function close(id, remains) {
  const root = roots[id];
  if (!root) return;
  roots[id] = remains;
  clearTimeout(root.timer);
  const container = root.blocks[0].nodes[0];
  for (const block of root.blocks) {
    if (block?.template === CONTAINER) releaseContainer(root, block);
    // After a crash Rust has not removed them.
    else if (block?.parent?.template === CONTAINER) native(release(block.nodes[0]), "remove");
  }
  root.blocks.length = 0;
  container[ROOTS] = undefined;
  if (root.failure === undefined) return;
  const options = { bubbles: true, composed: true, cancelable: true, detail: { message: root.failure } };
  if (container.dispatchEvent(new CustomEvent("hence:error", options))) {
    const notice = native(document, "createElement", "p");
    notice.role = "alert";
    notice.textContent = "Something went wrong.";
    container.append(root.fallback ?? notice);
  }
}

/**
 * @param {number} id
 * @param {number} severity It is `FATAL` if the root is closing for it.
 * @param {string} message
 */
export function report(id, severity, message) {
  console[severity === WARNING ? "warn" : "error"](`Hence: ${message}`);
  const root = roots[id];
  if (root && severity === FATAL) root.failure ??= message;
}

/**
 * Closes every root of one module: once Rust has stopped half way, none can be trusted.
 * @param {WebAssembly.Table} table
 * @param {string} message
 */
export function crash(table, message) {
  report(NO_ROOT, FATAL, message);
  for (const root of roots.slice()) {
    if (root?.table === table) {
      root.failure = message;
      close(root.id, null);
    }
  }
}

/**
 * @param {number} id
 * @param {Node} fallback
 */
export function setFallback(id, fallback) {
  const root = roots[id];
  if (root) root.fallback = fallback.cloneNode(true);
}

/**
 * Keeps an object for the update that follows.
 * @param {Value} object
 */
export function stash(object) {
  stashed.push(object);
}

/**
 * Takes the objects that were stashed for this update.
 * @type {(words: Uint32Array, text: string) => Reader}
 */
export const readUpdate = (words, text) => createReader(words, text, stashed.splice(0));

/**
 * @param {number} id
 * @param {Uint32Array} words
 * @param {string} text
 */
export function apply(id, words, text) {
  const reader = readUpdate(words, text);
  const root = roots[id];
  if (root) applyChanges(root, reader);
}

/**
 * @param {number} id
 * @param {number} block
 * @param {number} hole
 */
export function elementAt(id, block, hole) {
  const found = roots[id]?.blocks[block];
  return found && elementOf(found, hole);
}

/**
 * @param {any} object
 * @param {string} method
 */
export function invoke(object, method) {
  native(object, method);
}

/**
 * @param {any} event
 * @param {string} field
 * @returns {Value}
 */
function read(event, field) {
  return field.split(".").reduce((object, name) => object?.[name], event);
}

/**
 * Returns the length of a field's text in UTF-8, and writes it if `buffer` is that long.
 * @param {Event} event
 * @param {string} field
 * @param {Uint8Array} buffer
 */
export function readText(event, field, buffer) {
  let value = read(event, field) ?? "";
  if (field === "target.selectedOptions") value = Array.from(value, (/** @type {any} */ option) => `${option.value}\0`).join("");
  const bytes = new TextEncoder().encode(value);
  if (bytes.length === buffer.length) buffer.set(bytes);
  return bytes.length;
}

/**
 * @param {Event} event
 * @param {string} field
 */
export function readNumber(event, field) {
  return Number(read(event, field)) || 0;
}
