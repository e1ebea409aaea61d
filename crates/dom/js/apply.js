// Applies one update.

import { setHidden } from "./attributes.js";
import { addBlock, CONTAINER, elementOf, forgetBlock, nodeAfter, TEXT } from "./blocks.js";
import { insertChild, release, setText } from "./children.js";
import { addPortal, releaseContainer, settlePortals } from "./containers.js";
import { listenFor } from "./events.js";
import { settleFields, unsettled } from "./fields.js";
import { fillHole, setHole, setLateAttributes, setNamed } from "./holes.js";
import { documentOf, FIRST_CHILD, native, NEXT_SIBLING, treeOf } from "./native.js";
import { CREATE, CREATE_CONTAINER, CREATE_TEXT, DEFINE, FORGET, MOVE, REMOVE, SET, SET_HIDDEN, SET_TEXT, SPREAD } from "./operations.js";
import { hasValue, isHandler } from "./reader.js";
import { buildTemplate, holderOf, namespaceIn } from "./template.js";

/** @import { Reader } from "./reader.js" */
/** @import { Block, Root } from "./types.js" */

/** In a place, this stands for the block to go before when there is none. */
const END_OF_HOLE = 0;

/**
 * @param {Root} root
 * @param {any} holder
 * @param {Node} node
 * @param {any} next
 */
function move(root, holder, node, next) {
  const tree = treeOf(holder);
  let focused = native(tree, "activeElement");
  if (!focused || !native(node, "contains", focused)) focused = null;
  while (focused?.shadowRoot?.activeElement) focused = focused.shadowRoot.activeElement;
  // A field keeps its own selection, but the document's is lost by any move.
  /** @type {any} */
  const selection = focused?.isContentEditable && native(documentOf(holder), "getSelection");
  const ends = selection?.anchorNode && [selection.anchorNode, selection.anchorOffset, selection.focusNode, selection.focusOffset];
  root.isMoving = true;
  // `moveBefore` keeps focus, scroll and animations, and works only within one tree.
  const canKeepState = native(holder, "isConnected") && treeOf(node) === tree;
  insertChild(holder, node, next, canKeepState ? Object.getPrototypeOf(holder).moveBefore : undefined);
  native(focused, "focus", { preventScroll: true });
  if (ends) selection.setBaseAndExtent(...ends);
  root.isMoving = false;
}

/**
 * @param {Root} root
 * @param {Int32Array} ids Blocks that have one holder.
 */
function remove(root, ids) {
  const { blocks } = root;
  const { holder } = blocks[ids[0]];
  for (const id of ids) release(blocks[id].nodes[0]);
  // Emptying the holder is quicker, but other scripts may have added or moved nodes.
  let child = FIRST_CHILD.call(holder);
  let count = 0;
  while (count < ids.length && child === blocks[ids[count]].nodes[0]) {
    child = NEXT_SIBLING.call(child);
    count++;
  }
  const isAll = count === ids.length && !child;
  if (isAll) holder.textContent = "";
  for (const id of ids) {
    if (!isAll) native(blocks[id].nodes[0], "remove");
    forgetBlock(root, id);
  }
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
 * @param {Reader} reader
 */
export function applyChanges(root, { peek, readWord, readWords, readValue }) {
  const { blocks } = root;
  const { importNode } = Document.prototype;
  // The place that was read last.
  /** @type {Block} */
  let parent;
  /** @type {any} */
  let holder;
  /** @type {Node | undefined} */
  let next;
  // The rows of a list share a template and a holder, which then need not be looked at again.
  let lastHolder;
  let lastTemplateId;
  let template = TEXT;
  let page;

  const readPlace = () => {
    parent = blocks[readWord()];
    const hole = parent.template.holes[readWord()];
    const before = readWord();
    holder = holderOf(parent.nodes[hole.node], hole);
    next = before === END_OF_HOLE ? nodeAfter(parent, hole) : blocks[before].nodes[0];
  };
  /** @param {Block} block */
  const adopt = (block) => {
    block.parent = parent;
    block.holder = holder;
    if (block.template.hasOption) unsettled.add(native(holder, "closest", "select"));
    noteOption(parent, holder);
    return block.nodes[0];
  };
  /** @param {Block} block */
  const readSpread = (block) => {
    const index = readWord();
    const token = readValue();
    const value = readValue();
    const kind = token[0];
    const name = token.slice(1);
    const element = elementOf(block, index);
    listenFor(root, kind, name);
    noteOption(block, element);
    if (isHandler(kind)) {
      block.extras ??= {};
      block.extras[index + token] = value;
    } else setNamed(element, kind, name, value);
  };

  while (peek(0) !== undefined) {
    const operation = readWord();
    const id = readWord();
    switch (operation) {
      case DEFINE:
        root.templates[id] = { source: readValue(), built: {} };
        break;
      case CREATE: {
        readPlace();
        const templateId = readWord();
        if (holder !== lastHolder || templateId !== lastTemplateId) {
          lastHolder = holder;
          lastTemplateId = templateId;
          template = findTemplate(root, templateId, holder);
          page = documentOf(holder);
        }
        const { holes, steps } = template;
        /** @type {any[]} */
        const nodes = Array(steps.length + 1);
        nodes[0] = importNode.call(page, template.original, true);
        for (let index = 0; index < steps.length; index++) {
          const step = steps[index];
          nodes[index + 1] = step < 0 ? FIRST_CHILD.call(nodes[~step]) : NEXT_SIBLING.call(nodes[step]);
        }
        const block = addBlock(root, id, template, nodes);
        nodes[0][root.key] = block;
        for (let index = 0; index < holes.length; index++) {
          if (hasValue(holes[index].kind)) fillHole(block, index, readValue());
        }
        // A frame, a script or an option acts on the attributes that it has when it is inserted.
        while (peek(0) === SPREAD && peek(1) === id) {
          readWord();
          readWord();
          readSpread(block);
        }
        setLateAttributes();
        insertChild(holder, adopt(block), next);
        break;
      }
      case CREATE_TEXT: {
        readPlace();
        /** @type {any} */
        const node = new Text(readValue());
        const block = addBlock(root, id, TEXT, [node]);
        node[root.key] = block;
        insertChild(holder, adopt(block), next);
        break;
      }
      case SET: {
        const block = blocks[id];
        const index = readWord();
        setHole(block, index, readValue());
        if (block.template.hasOption) noteOption(block, elementOf(block, index));
        break;
      }
      case SET_TEXT: {
        const block = blocks[id];
        setText(block.nodes[0], readValue());
        noteOption(/** @type {Block} */ (block.parent), block.holder);
        break;
      }
      case SPREAD:
        readSpread(blocks[id]);
        break;
      case MOVE:
        readPlace();
        move(root, holder, release(adopt(blocks[id])), next);
        break;
      // Here `id` is how many.
      case REMOVE:
        remove(root, readWords(id));
        break;
      case FORGET:
        if (blocks[id]?.template === CONTAINER) releaseContainer(root, blocks[id]);
        forgetBlock(root, id);
        break;
      case CREATE_CONTAINER:
        readPlace();
        adopt(addPortal(root, id, readValue(), holder));
        break;
      case SET_HIDDEN:
        setHidden(blocks[id].nodes[0], readWord() !== 0);
    }
  }
  setLateAttributes();
  settlePortals(root);
  settleFields();
}
