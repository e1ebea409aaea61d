// Applies one update. `crates/runtime/src/host/decode.rs` describes the operations.

import { listenFor, setListeners } from "./events.js";
import { control, controlled, settleFields, unsettled } from "./fields.js";
import { FIRST_CHILD, insert, native, NEXT_SIBLING, PARENT } from "./native.js";
import { buildTemplate, guarded, namespaceIn, setAttribute } from "./template.js";
import { beforeEdit, rememberLayouts } from "./translated.js";

/** @import { Block, Root, Template, Value } from "./types.js" */

const TEXT_NODE = 3;

/**
 * Stands in for the template of a container or a text node.
 * @type {Template}
 */
export const NO_TEMPLATE = {
  // @ts-expect-error: having no prototype is what tells it apart.
  prototype: null,
  steps: [],
  holes: [{ kind: "{", name: "", node: 0, next: 0, isAlone: false, precedesText: false }],
  hasOption: false,
};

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
 * @param {Node} node
 */
export function addContainer(root, id, node) {
  // Blocks inside refer to the old record, so a container that changes its node keeps it.
  const block = root.blocks[id] ?? addBlock(root, id, NO_TEMPLATE, []);
  releaseContainer(root, block);
  block.nodes[0] = node;
  root.containers.add(block);
  setListeners(root, node, "addEventListener");
  return block;
}

/**
 * @param {Root} root
 * @param {Block} block
 */
export function releaseContainer(root, block) {
  if (root.containers.delete(block) && ![...root.containers].some(({ nodes }) => nodes[0] === block.nodes[0])) {
    setListeners(root, block.nodes[0], "removeEventListener");
  }
}

/**
 * @param {any} element
 * @param {string} kind
 * @param {string} name
 * @param {Value} value
 */
export function setNamed(element, kind, name, value) {
  guarded(() => {
    if (kind === "@") setAttribute(element, name, value);
    else if (kind === ":") native(element, "style").setProperty(name, value ?? "");
    else if (kind === "$") control(element, name, value);
    // Trusted Types refuses even an empty string.
    else if (name === "innerHTML" && !value) element.textContent = "";
    else element[name] = value ?? (typeof element[name] === "string" ? "" : value);
  });
  // These decide which values a field can have.
  if (controlled.has(element) && /^(min|max|step|type|multiple)$/.test(name)) unsettled.add(element);
}

/**
 * @param {Block} block
 * @param {number} index
 * @param {Value} value
 * @param {boolean} isNew
 */
function setHole(block, index, value, isNew) {
  const hole = block.template.holes[index];
  const element = block.nodes[hole.node];
  if (hole.kind !== "{") return setNamed(element, hole.kind, hole.name, value);
  const text = isNew ? null : hole.isAlone ? FIRST_CHILD.call(element) : block.extras?.[index];
  // A translated page has elements where its text nodes were.
  if (text?.nodeType === TEXT_NODE && (hole.isAlone || text.parentNode) && value !== undefined) return void (text.data = value);
  if (!isNew || !hole.isAlone) beforeEdit(element, !hole.isAlone);
  // This makes no JavaScript object for the text node.
  if (hole.isAlone) return void (element.textContent = value);
  text?.remove();
  if (value !== undefined) insert(element, ((block.extras ??= {})[index] = new Text(value)), hole.next && block.nodes[hole.next]);
}

/**
 * @param {Root} root
 * @param {any} holder
 * @param {Node} node
 * @param {any} next
 */
function move(root, holder, node, next) {
  const tree = native(holder, "getRootNode");
  let focused = native(tree, "activeElement");
  if (!focused || !native(node, "contains", focused)) focused = null;
  while (focused?.shadowRoot?.activeElement) focused = focused.shadowRoot.activeElement;
  // A field keeps its own selection, but the document's is lost by any move.
  /** @type {any} */
  const selection = focused?.isContentEditable && getSelection();
  const ends = selection?.anchorNode && [selection.anchorNode, selection.anchorOffset, selection.focusNode, selection.focusOffset];
  root.isMoving = true;
  // `moveBefore` keeps focus, scroll and animations, and works only within one tree.
  const canKeepState = native(holder, "isConnected") && native(node, "getRootNode") === tree;
  insert(holder, node, next, canKeepState ? Object.getPrototypeOf(holder).moveBefore : undefined);
  native(focused, "focus", { preventScroll: true });
  if (ends) selection.setBaseAndExtent(...ends);
  root.isMoving = false;
}

/**
 * An option's value or text has changed, so its select may have to choose again.
 * @param {Block} block
 * @param {Element} element
 */
function noteOption(block, element) {
  if (block.template.hasOption) unsettled.add(native(element, "closest", "option")?.closest("select"));
}

/**
 * @param {Root} root
 * @param {number} id
 * @param {Element} holder
 */
function findTemplate(root, id, holder) {
  const { source, built } = root.templates[id];
  const namespace = namespaceIn(holder);
  if (!built[namespace]) {
    built[namespace] = buildTemplate(source, namespace);
    for (const { kind, name } of built[namespace].holes) listenFor(root, kind, name);
  }
  return built[namespace];
}

/**
 * @param {Root} root
 * @param {Value} target A selector, a node, or nothing for somewhere unseen.
 * @param {Element} holder
 * @returns {Node}
 */
export function findContainer(root, target, holder) {
  let found = target;
  if (typeof target === "string") {
    found = null;
    guarded(() => {
      found = native(native(root.blocks[0].nodes[0], "getRootNode"), "querySelector", target) ?? native(document, "querySelector", target);
      if (!found) throw new Error(`Hence: no element matches the portal's selector "${target}".`);
    });
  }
  return found ?? native(document, "createElementNS", namespaceIn(holder), "div");
}

/**
 * @param {Root} root
 * @param {Int32Array} words
 * @param {string} text
 * @param {Value[]} objects
 */
export function applyChanges(root, words, text, objects) {
  const { blocks } = root;
  const { importNode } = Document.prototype;
  let at = 0;
  let textAt = 0;
  let objectAt = 0;
  // The place that was read last.
  /** @type {Block} */
  let parent;
  /** @type {any} */
  let holder;
  /** @type {Node | 0} */
  let next = 0;
  // The rows of a list share a template and a holder, whose namespace then need not be read again.
  let last = { holder, templateId: 0, template: NO_TEMPLATE };

  /** @returns {Value} */
  const readValue = () => {
    const tag = words[at++];
    if (tag >= 0) return text.slice(textAt, (textAt += tag));
    return tag === -1 ? undefined : tag === -4 ? words[at++] : tag === -5 ? objects[objectAt++] : tag === -3;
  };
  const readPlace = () => {
    parent = blocks[words[at++]];
    const hole = parent.template.holes[words[at++]];
    const before = words[at++];
    holder = parent.nodes[hole.node];
    next = before ? blocks[before].nodes[0] : hole.next && parent.nodes[hole.next];
  };
  /** @param {Block} block */
  const adopt = (block) => {
    beforeEdit(holder, block.template === NO_TEMPLATE);
    block.parent = parent;
    block.holder = holder;
    if (block.template.hasOption) unsettled.add(native(holder, "closest", "select"));
    noteOption(parent, holder);
    return block.nodes[0];
  };

  while (at < words.length) {
    const operation = words[at++];
    const id = words[at++];
    switch (operation) {
      // Define
      case 0:
        root.templates[id] = { source: readValue(), built: {} };
        break;
      // Create
      case 1: {
        readPlace();
        const templateId = words[at++];
        if (holder !== last.holder || templateId !== last.templateId) {
          last = { holder, templateId, template: findTemplate(root, templateId, holder) };
        }
        const { template } = last;
        const { holes, steps } = template;
        /** @type {any[]} */
        const nodes = Array(steps.length + 1);
        nodes[0] = importNode.call(document, template.prototype, true);
        for (let index = 0; index < steps.length; index++) {
          const step = steps[index];
          nodes[index + 1] = step < 0 ? FIRST_CHILD.call(nodes[~step]) : NEXT_SIBLING.call(nodes[step]);
        }
        const block = (nodes[0][root.key] = addBlock(root, id, template, nodes));
        for (let index = 0; index < holes.length; index++) {
          const { kind, node, precedesText } = holes[index];
          const value = kind === "+" || kind === "^" || kind === "*" ? undefined : readValue();
          if (value !== undefined) setHole(block, index, value, true);
          else if (precedesText) beforeEdit(nodes[node], true);
        }
        insert(holder, adopt(block), next);
        break;
      }
      // Create text
      case 2:
        readPlace();
        insert(holder, adopt(addBlock(root, id, NO_TEMPLATE, [new Text(readValue())])), next);
        break;
      // Set
      case 3: {
        const block = blocks[id];
        const index = words[at++];
        setHole(block, index, readValue(), false);
        if (block.template.hasOption) noteOption(block, block.nodes[block.template.holes[index].node]);
        break;
      }
      // Set text
      case 4: {
        const block = blocks[id];
        if (!block.nodes[0].parentNode) beforeEdit(block.holder);
        block.nodes[0].data = readValue();
        noteOption(/** @type {Block} */ (block.parent), block.holder);
        break;
      }
      // Spread
      case 5: {
        const block = blocks[id];
        const index = words[at++];
        const token = readValue();
        const [kind, name, value] = [token[0], token.slice(1), readValue()];
        const element = block.nodes[block.template.holes[index].node];
        listenFor(root, kind, name);
        noteOption(block, element);
        if (kind === "+" || kind === "^") (block.extras ??= {})[index + token] = value;
        else setNamed(element, kind, name, value);
        break;
      }
      // Move
      case 6:
        readPlace();
        beforeEdit(blocks[id].holder);
        move(root, holder, adopt(blocks[id]), next);
        break;
      // Remove; here `id` is how many.
      case 7: {
        const first = blocks[words[at]];
        beforeEdit(first.holder);
        const parentNode = PARENT.call(first.nodes[0]);
        const isAll = id > 1 && native(parentNode, "childNodes")?.length === id;
        if (isAll) parentNode.textContent = "";
        for (const end = at + id; at < end; at++) {
          if (!isAll) native(blocks[words[at]].nodes[0], "remove");
          forget(root, words[at]);
        }
        break;
      }
      // Forget
      case 8:
        releaseContainer(root, blocks[id]);
        forget(root, id);
        break;
      // Container
      case 9:
        readPlace();
        adopt(addContainer(root, id, findContainer(root, readValue(), holder)));
    }
  }
  rememberLayouts();
  settleFields();
}

/**
 * @param {Root} root
 * @param {number} id
 */
function forget(root, id) {
  // @ts-expect-error: Rust names no block that it has forgotten, and `delete` would slow the array.
  root.blocks[id] = undefined;
}
