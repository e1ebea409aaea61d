// Gives a root's first blocks the nodes that a server sent, in place of new ones.

import { addBlock, addContainer, findContainer, NO_TEMPLATE, setNamed } from "./apply.js";
import { claimAttributes, claimElement, claimText, cursorIn, dropUntil } from "./claim.js";
import { findEdits, repeatEdit } from "./edits.js";
import { listenFor } from "./events.js";
import { settleFields, unsettled } from "./fields.js";
import { insert, native } from "./native.js";
import { readOutline } from "./outline.js";
import { apply, ROOTS, roots, stashed } from "./root.js";
import { beforeEdit, rememberLayouts } from "./translated.js";

/** @import { Cursor } from "./claim.js" */
/** @import { Edit } from "./edits.js" */
/** @import { Outline, Sketch } from "./outline.js" */
/** @import { Block, Root, Value } from "./types.js" */

/**
 * By root number, until `finishHydrating`. `edits` is there once the nodes have been adopted.
 * @type {Map<number, { texts: Map<string, string>, warns: boolean, edits?: Edit[] }>}
 */
const hydrating = new Map();

/** The properties that stand in place of an element's children. */
const CONTENT = /^(innerHTML|textContent|innerText|defaultValue)$/;

/**
 * Moves a root that was opened elsewhere to `target`, which `open` would have emptied. Returns the
 * id prefix, or a negative number that `src/hydrate.rs` explains.
 * @param {number} id
 * @param {any} target A selector or a node.
 * @param {boolean} warns
 * @returns {string | number}
 */
export function startHydrating(id, target, warns) {
  if (document.readyState === "loading") return -5;
  let container = target;
  try {
    if (typeof target === "string" && !(container = native(document, "querySelector", target))) return -2;
  } catch {
    return -1;
  }
  if (!container?.replaceChildren) return -3;
  if (container[ROOTS]) return -4;
  container[ROOTS] = true;
  addContainer(/** @type {Root} */ (roots[id]), 0, container);
  const data = [...native(container, "children")].findLast((child) => native(child, "matches", "script[data-hence]"));
  data?.remove();
  let [prefix, texts] = ["", []];
  try {
    if (data) [prefix, texts] = JSON.parse(data.text);
  } catch {
    // The page was cut short, so the app loads its data itself.
  }
  hydrating.set(id, { texts: new Map(texts), warns });
  return prefix;
}

/** @type {(id: number, key: string) => string | undefined} */
export function carriedText(id, key) {
  return hydrating.get(id)?.texts.get(key);
}

/** @type {(id: number, words: Uint32Array, text: string) => void} */
export function applyOrAdopt(id, words, text) {
  const [root, state] = [roots[id], hydrating.get(id)];
  if (!root || !state || state.edits) return apply(id, words, text);
  const outline = readOutline(root, new Int32Array(words), text, stashed.splice(0));
  state.edits = findEdits(root.blocks[0].nodes[0]);
  adoptTree(root, outline, state.warns);
  for (const { field } of state.edits) unsettled.delete(field);
  rememberLayouts();
  settleFields();
}

/** @param {number} id */
export function finishHydrating(id) {
  // A root that shows nothing has sent no update.
  applyOrAdopt(id, new Uint32Array(), "");
  const made = hydrating.get(id)?.edits;
  hydrating.delete(id);
  made?.forEach(repeatEdit);
}

/**
 * @param {Root} root
 * @param {Outline} top
 * @param {boolean} warns
 */
function adoptTree(root, top, warns) {
  /**
   * An element's children wait here for their turn, so that no tree can overflow the stack.
   * @type {(() => void)[]}
   */
  const waiting = [];
  /** @type {(() => void)[]} */
  const portals = [];
  const heard = new Set();

  /** @type {(outlines: Outline[] | undefined, parent: Block, cursor: Cursor) => void} */
  function adoptBlocks(outlines, parent, cursor) {
    const place = { parent, holder: cursor.holder };
    for (const outline of outlines ?? []) {
      const { id, shape, values } = outline;
      if (outline.isContainer) {
        portals.push(() => {
          const holder = findContainer(root, values[0], place.holder);
          adoptBlocks(outline.children[0], Object.assign(addContainer(root, id, holder), place), { holder, next: null, warns: false });
        });
      } else if (shape) {
        const block = Object.assign(addBlock(root, id, shape.template, []), place);
        if (!heard.has(shape)) for (const { kind, name } of shape.template.holes) listenFor(root, kind, name);
        heard.add(shape);
        adoptElement(shape.sketch, outline, block, cursor)[root.key] = block;
      } else {
        beforeEdit(cursor.holder, true);
        Object.assign(addBlock(root, id, NO_TEMPLATE, [claimText(cursor, `${values[0]}`)]), place);
      }
    }
  }

  /** @type {(sketch: Sketch, outline: Outline, block: Block, cursor: Cursor) => any} */
  function adoptElement(sketch, outline, block, cursor) {
    const attributes = new Map(sketch.attributes);
    /** @type {[kind: string, name: string, value: Value][]} */
    const others = [];
    for (const index of sketch.holes) {
      const hole = block.template.holes[index];
      for (const [token, value] of outline.spreads[index] ?? [[hole.kind + hole.name, outline.values[index]]]) {
        const [kind, name] = [token[0], token.slice(1)];
        if (value === undefined) continue;
        if (hole.kind === "*") listenFor(root, kind, name);
        if (kind === "+" || kind === "^") (block.extras ??= {})[index + token] = value;
        else if (kind === "@" && typeof value !== "object") attributes.set(name, `${value}`);
        else others.push([kind, name, value]);
      }
    }
    // What was typed into one field must not end up in another.
    const identity = [...attributes].filter(([name], at) => at < sketch.attributes.length || name === "name" || name === "type");
    const [element, isServed] = claimElement(cursor, sketch.tag, identity);
    // Once it has been written, a field no longer follows the attribute or the text that it came with.
    const isUntouched = isServed && typeof element.selectionStart === "number" && element.value === element.defaultValue;
    if (isUntouched && others.some(([kind]) => kind === "$")) element.setRangeText("", 0, 0);
    claimAttributes(element, attributes, isServed && cursor.warns);
    for (const [kind, name, value] of others) {
      const isShown = kind === "." && (name === "innerHTML" ? isServed && typeof value === "string" : element[name] === value);
      if (!isShown) setNamed(element, kind, name, value);
    }
    if (!isServed) insert(cursor.holder, element, cursor.next);
    if (!others.some(([kind, name, value]) => kind === "." && CONTENT.test(name) && value !== "")) {
      waiting.push(() => adoptChildren(sketch, outline, block, cursorIn(element, isServed && cursor.warns)));
    }
    return (block.nodes[sketch.node] = element);
  }

  /** @type {(sketch: Sketch, outline: Outline, block: Block, cursor: Cursor) => void} */
  function adoptChildren(sketch, outline, block, cursor) {
    for (const child of sketch.children) {
      if (typeof child !== "number") {
        if ("tag" in child) adoptElement(child, outline, block, cursor);
        else block.nodes[child.node] = claimText(cursor, child.text);
        continue;
      }
      const [{ isAlone }, value] = [block.template.holes[child], outline.values[child]];
      if (!isAlone) beforeEdit(cursor.holder, true);
      if (value === undefined) adoptBlocks(outline.children[child], block, cursor);
      else if (!isAlone) (block.extras ??= {})[child] = claimText(cursor, `${value}`);
      else if (value !== "") claimText(cursor, `${value}`);
    }
    dropUntil(cursor, null);
  }

  const cursor = cursorIn(root.blocks[0].nodes[0], warns);
  adoptBlocks(top.children[0], root.blocks[0], cursor);
  dropUntil(cursor, null);
  // Portals come last: one may lead into this tree, whose strays must be gone by then.
  while (waiting.length || portals.length) (waiting.pop() ?? portals.shift())?.();
}
