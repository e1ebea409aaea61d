// Gives a root's first blocks the nodes that a server sent, in place of new ones.

import { addBlock, TEXT } from "./blocks.js";
import { track } from "./children.js";
import { claimAttributes, claimElement, claimText, cursorIn, dropUntil } from "./claim.js";
import { STILL_LOADING } from "./codes.js";
import { addContainer, addPortal, settlePortals } from "./containers.js";
import { findEdits, repeatEdit } from "./edits.js";
import { listenFor } from "./events.js";
import { settleFields, unsettled } from "./fields.js";
import { setLateAttributes, setNamed } from "./holes.js";
import { findMissedEvents } from "./missed.js";
import { insert, native } from "./native.js";
import { ATTRIBUTE_HOLE, CONTROLLED_HOLE, PROPERTY_HOLE, SPREAD_HOLE, STYLE_HOLE } from "./operations.js";
import { readOutline } from "./outline.js";
import { isHandler } from "./reader.js";
import { apply, findContainer, readUpdate, ROOTS, roots } from "./root.js";
import { holderOf } from "./template.js";

export * from "./mount.js";

/** @import { Cursor } from "./claim.js" */
/** @import { Outline, Sketch } from "./outline.js" */
/** @import { Block, Root, Value } from "./types.js" */

/**
 * By root number, until `finishHydrating`. `catchUp` is there once the nodes have been adopted, and
 * tells the app what happened before.
 * @type {Map<number, { texts: Map<string, string>, warns: boolean, catchUp?: () => void }>}
 */
const hydrating = new Map();

/** The properties that stand in place of an element's children. */
const CONTENT = /^(innerHTML|textContent|innerText|defaultValue)$/;

/** By element, the property that the parser sets from an attribute. */
const PARSED = new Map([["audio", "muted"], ["video", "muted"], ["option", "selected"]]);

/**
 * Moves a root that was opened elsewhere to `target`, which `open` would have emptied. Returns the
 * id prefix, or a negative number from `codes.js`.
 * @param {number} id
 * @param {any} target A selector or a node.
 * @param {boolean} warns
 * @returns {string | number}
 */
export function startHydrating(id, target, warns) {
  if (document.readyState === "loading") return STILL_LOADING;
  const container = findContainer(target);
  if (typeof container === "number") return container;
  container[ROOTS] = roots[id];
  addContainer(/** @type {Root} */ (roots[id]), 0, container);
  const data = [...native(container, "children")].findLast((child) => native(child, "matches", "script[data-hence]"));
  data?.remove();
  let prefix = "";
  let texts = [];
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
  const root = roots[id];
  const state = hydrating.get(id);
  if (!root || !state || state.catchUp) return apply(id, words, text);
  const outline = readOutline(root, readUpdate(words, text));
  const edits = findEdits(root.blocks[0].nodes[0]);
  const editors = adoptTree(root, outline, state.warns);
  for (const { field } of edits) unsettled.delete(field);
  settlePortals(root);
  settleFields();
  const sendMissedEvents = findMissedEvents(root);
  state.catchUp = () => {
    sendMissedEvents();
    edits.forEach(repeatEdit);
    for (const editor of editors) editor.dispatchEvent(new Event("input", { bubbles: true, composed: true }));
  };
}

/** @param {number} id */
export function finishHydrating(id) {
  // A root that shows nothing has sent no update.
  applyOrAdopt(id, new Uint32Array(), "");
  const catchUp = hydrating.get(id)?.catchUp;
  hydrating.delete(id);
  catchUp?.();
}

/**
 * Whether the server's element already has the content that this property would give it.
 * @type {(element: any, name: string, value: Value) => boolean}
 */
function showsContent(element, name, value) {
  if (name === "innerHTML") return typeof value === "string";
  return CONTENT.test(name) && element[name] === value;
}

/**
 * Returns the editable elements in which the user has typed.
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
  /** The elements that have text beside other content. */
  const mixed = new Set();
  /** @type {Element[]} */
  const editors = [];

  /** @type {(outlines: Outline[] | undefined, parent: Block, cursor: Cursor) => void} */
  function adoptBlocks(outlines, parent, cursor) {
    const place = { parent, holder: cursor.holder };
    for (const outline of outlines ?? []) {
      const { id, shape, values } = outline;
      if (outline.isContainer) {
        portals.push(() => {
          const portal = Object.assign(addPortal(root, id, values[0], place.holder), place);
          adoptBlocks(outline.children[0], portal, { holder: portal.nodes[0], next: null, warns: false });
        });
      } else if (shape) {
        const block = Object.assign(addBlock(root, id, shape.template, []), place);
        if (!heard.has(shape)) {
          for (const { kind, name } of shape.template.holes) listenFor(root, kind, name);
          heard.add(shape);
        }
        const element = adoptElement(shape.sketch, outline, block, cursor);
        element[root.key] = block;
      } else {
        mixed.add(cursor.holder);
        /** @type {any} */
        const node = claimText(cursor, `${values[0]}`);
        node[root.key] = Object.assign(addBlock(root, id, TEXT, [node]), place);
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
        const kind = token[0];
        const name = token.slice(1);
        if (value === undefined && kind !== STYLE_HOLE) continue;
        if (hole.kind === SPREAD_HOLE) listenFor(root, kind, name);
        if (isHandler(kind)) {
          block.extras ??= {};
          block.extras[index + token] = value;
        } else if (kind === ATTRIBUTE_HOLE && typeof value !== "object") attributes.set(name, `${value}`);
        else others.push([kind, name, value]);
      }
    }
    // What was typed into one field must not end up in another.
    const identity = [...attributes].filter(([name], at) => at < sketch.attributes.length || name === "name" || name === "type");
    const { tag } = sketch;
    const [element, isServed] = claimElement(cursor, tag, identity);
    // Once it has been written, a field no longer follows the attribute or the text that it came with.
    const isUntouched = isServed && typeof element.selectionStart === "number" && element.value === element.defaultValue;
    if (isUntouched && others.some(([kind]) => kind === CONTROLLED_HOLE)) element.setRangeText("", 0, 0);
    // The parser has set these from their attributes, and the user may have changed them since.
    const parsed = others.filter(
      ([kind, name, value]) => isServed && kind === PROPERTY_HOLE && name === PARSED.get(tag) && native(element, "hasAttribute", name) === value,
    );
    for (const [, name, value] of parsed) if (value) attributes.set(name, "");
    claimAttributes(element, attributes, isServed, isServed && cursor.warns);
    for (const other of others) {
      const [kind, name, value] = other;
      const isShown = kind === PROPERTY_HOLE && isServed && showsContent(element, name, value);
      if (!isShown && !parsed.includes(other)) setNamed(element, kind, name, value);
    }
    setLateAttributes();
    if (!isServed) insert(cursor.holder, element, cursor.next);
    const [only, ...rest] = sketch.children;
    const text = typeof only === "number" && !rest.length ? outline.values[only] : undefined;
    const isEditor = isServed && text !== undefined && root.events.has("input") && element.isContentEditable === true;
    // The browser fills a `selectedcontent` itself.
    const isFilled = tag === "selectedcontent" || others.some(([kind, name, value]) => kind === PROPERTY_HOLE && CONTENT.test(name) && value !== "");
    if (isEditor && element.textContent !== `${text}`) editors.push(element);
    else if (!isFilled) waiting.push(() => adoptChildren(sketch, outline, block, cursorIn(element, isServed && cursor.warns)));
    block.nodes[sketch.node] = element;
    return element;
  }

  /** @type {(sketch: Sketch, outline: Outline, block: Block, cursor: Cursor) => void} */
  function adoptChildren(sketch, outline, block, cursor) {
    for (const child of sketch.children) {
      if (typeof child !== "number") {
        if ("tag" in child) adoptElement(child, outline, block, cursor);
        else block.nodes[child.node] = claimText(cursor, child.text);
        continue;
      }
      const hole = block.template.holes[child];
      const value = outline.values[child];
      const { isAlone } = hole;
      if (hole.name) cursor = cursorIn(holderOf(cursor.holder, hole), cursor.warns);
      if (!isAlone) mixed.add(cursor.holder);
      if (value === undefined) adoptBlocks(outline.children[child], block, cursor);
      else if (!isAlone) {
        block.extras ??= {};
        block.extras[child] = claimText(cursor, `${value}`);
      } else if (value !== "") claimText(cursor, `${value}`);
    }
    dropUntil(cursor, null);
  }

  function finishWaiting() {
    while (waiting.length) waiting.pop()?.();
  }

  const cursor = cursorIn(root.blocks[0].nodes[0], warns);
  adoptBlocks(top.children[0], root.blocks[0], cursor);
  dropUntil(cursor, null);
  finishWaiting();
  // Portals come last: one may lead into this tree, whose strays must be gone by then. The loop also
  // reaches those that are found on the way.
  for (const adoptPortal of portals) {
    adoptPortal();
    finishWaiting();
  }
  mixed.forEach(track);
  return editors;
}
