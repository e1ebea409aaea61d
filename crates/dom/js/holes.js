// Gives a hole its value.

import { setAttribute, setStyle } from "./attributes.js";
import { nodeAfter } from "./blocks.js";
import { insertChild, release, setOnlyText, setText, track } from "./children.js";
import { control, controlled, unsettled } from "./fields.js";
import { guarded } from "./native.js";
import { ATTRIBUTE_HOLE, CHILD_HOLE, CONTROLLED_HOLE, STYLE_HOLE } from "./operations.js";
import { holderOf } from "./template.js";

/** @import { Block, Value } from "./types.js" */

/**
 * The parser gives an element all its attributes at once. These act on the others that are there
 * when they are set: a slider clamps its value, and a source starts to load. So they wait.
 */
const LATE = ["type", "srcset", "src"];

/** @type {(name: string, value: Value) => boolean} */
const isLate = (name, value) => (name === "type" ? value === "range" : LATE.includes(name));

/** @type {{ element: Element, name: string, value: Value }[]} */
const waiting = [];

export function setLateAttributes() {
  if (!waiting.length) return;
  const all = waiting.splice(0).sort((a, b) => LATE.indexOf(a.name) - LATE.indexOf(b.name));
  for (const { element, name, value } of all) guarded(() => setAttribute(element, name, value));
}

/**
 * @param {any} element
 * @param {string} name
 * @param {Value} value
 */
function setProperty(element, name, value) {
  setLateAttributes();
  // A reset returns an option to its attribute.
  if (name === "selected" && "defaultSelected" in element) element.defaultSelected = value;
  if (name === "muted" && "defaultMuted" in element) element.defaultMuted = value;
  // A click clears it, also one that a controlled checkbox refuses.
  if (name === "indeterminate") control(element, name, value);
  // Writing what the user has just typed would move the caret.
  if (element.isContentEditable && element[name] === value) return;
  // Trusted Types refuses even an empty string.
  if (name === "innerHTML" && !value) element.textContent = "";
  else element[name] = value ?? (typeof element[name] === "string" ? "" : value);
}

/**
 * @param {any} element
 * @param {string} kind
 * @param {string} name
 * @param {Value} value
 */
export function setNamed(element, kind, name, value) {
  guarded(() => {
    if (kind === STYLE_HOLE) setStyle(element, name, value);
    else if (kind === CONTROLLED_HOLE) control(element, name, value);
    else if (kind !== ATTRIBUTE_HOLE) setProperty(element, name, value);
    else if (isLate(name, value)) waiting.push({ element, name, value });
    else setAttribute(element, name, value);
  });
  // These decide which values a field can have.
  if (controlled.has(element) && /^(min|max|step|type|multiple)$/.test(name)) unsettled.add(element);
}

/**
 * Fills a hole of a block that has just been made.
 * @param {Block} block
 * @param {number} index
 * @param {Value} value
 */
export function fillHole(block, index, value) {
  const hole = block.template.holes[index];
  const element = block.nodes[hole.node];
  if (value === undefined) {
    if (hole.precedesText) track(element);
    // An absent style property still takes its place among the others.
    if (hole.kind !== STYLE_HOLE) return;
  }
  // This makes no JavaScript object for the text node.
  if (hole.kind === CHILD_HOLE && hole.isAlone) holderOf(element, hole).textContent = value;
  else setHole(block, index, value);
}

/**
 * @param {Block} block
 * @param {number} index
 * @param {Value} value
 */
export function setHole(block, index, value) {
  const hole = block.template.holes[index];
  const element = block.nodes[hole.node];
  if (hole.kind !== CHILD_HOLE) return setNamed(element, hole.kind, hole.name, value);
  if (hole.isAlone) return setOnlyText(holderOf(element, hole), value);
  block.extras ??= {};
  const texts = block.extras;
  if (value === undefined) {
    if (texts[index]) release(texts[index]).remove();
    texts[index] = undefined;
  } else if (texts[index]) {
    setText(texts[index], value);
  } else {
    texts[index] = new Text(value);
    insertChild(element, texts[index], nodeAfter(block, hole));
  }
}
