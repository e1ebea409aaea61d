// Reads a hydrating root's first update as a tree, without touching the page. That update only
// creates, and in document order.

import { CHILD_HOLE, CLOSE_TAG, CREATE, CREATE_CONTAINER, DEFINE, OPEN_TAG, SPREAD, STATIC_ATTRIBUTE, STATIC_TEXT } from "./operations.js";
import { hasValue } from "./reader.js";
import { SEPARATOR } from "./template.js";

/** @import { Reader } from "./reader.js" */
/** @import { Root, Template, Value } from "./types.js" */

/**
 * @typedef {object} Sketch An element of a template.
 * @property {string} tag
 * @property {number} node Its index in a block's `nodes`.
 * @property {[name: string, value: string][]} attributes The static ones.
 * @property {number[]} holes Those that are not content.
 * @property {(Sketch | { text: string, node: number } | number)[]} children A number is a hole.
 *
 * @typedef {object} Outline A block that has no nodes yet.
 * @property {number} id
 * @property {{ sketch: Sketch, template: Template }} [shape] Text and containers have none.
 * @property {boolean} isContainer
 * @property {Value[]} values By hole; or the text, or the container's target.
 * @property {[token: string, value: Value][][]} spreads By hole.
 * @property {Outline[][]} children By hole.
 */

/**
 * Unlike `buildTemplate` this makes no node, and gives every static node an index.
 * @param {string} source
 */
function sketchTemplate(source) {
  const tokens = source.split(SEPARATOR);
  /** @type {Template} */
  // @ts-expect-error: it is never copied, so it has no original.
  const template = { steps: [], holes: [], hasOption: tokens.includes(`${OPEN_TAG}option`) };
  /** @type {Sketch[]} */
  const open = [{ tag: "", node: 0, attributes: [], holes: [], children: [] }];
  let nodes = 0;
  for (let at = 0; at < tokens.length; at++) {
    const kind = tokens[at][0];
    const name = tokens[at].slice(1);
    const parent = open[open.length - 1];
    if (kind === CLOSE_TAG) {
      open.pop();
    } else if (kind === STATIC_ATTRIBUTE) {
      at++;
      parent.attributes.push([name, tokens[at]]);
    } else if (kind === OPEN_TAG || kind === STATIC_TEXT) {
      const before = parent.children.at(-1);
      if (typeof before === "number") Object.assign(template.holes[before], { next: nodes, isAlone: false, precedesText: kind !== OPEN_TAG });
      if (kind === OPEN_TAG) {
        const element = { tag: name, node: nodes, attributes: [], holes: [], children: [] };
        open.push(element);
        parent.children.push(element);
      } else {
        parent.children.push({ text: name, node: nodes });
      }
      nodes++;
    } else {
      const index = template.holes.length;
      template.holes.push({ kind, name, node: parent.node, next: undefined, isAlone: !parent.children.length, precedesText: false });
      if (kind === CHILD_HOLE) parent.children.push(index);
      else parent.holes.push(index);
    }
  }
  return { sketch: /** @type {Sketch} */ (open[0].children[0]), template };
}

/**
 * Returns the outline of the root's container.
 * @param {Root} root
 * @param {Reader} reader
 */
export function readOutline(root, { peek, readWord, readValue }) {
  /** @type {Outline[]} */
  const outlines = [{ id: 0, isContainer: true, values: [], spreads: [], children: [] }];
  const shapes = [];
  while (peek(0) !== undefined) {
    const operation = readWord();
    const id = readWord();
    if (operation === DEFINE) {
      root.templates[id] = { source: readValue(), built: {} };
      shapes[id] = sketchTemplate(root.templates[id].source);
    } else if (operation === SPREAD) {
      const { spreads } = outlines[id];
      const hole = readWord();
      spreads[hole] ??= [];
      spreads[hole].push([readValue(), readValue()]);
    } else {
      const { children } = outlines[readWord()];
      const hole = readWord();
      // In document order, no block goes before another.
      readWord();
      const shape = operation === CREATE ? shapes[readWord()] : undefined;
      const values = shape?.template.holes.map(({ kind }) => (hasValue(kind) ? readValue() : undefined)) ?? [readValue()];
      outlines[id] = { id, shape, isContainer: operation === CREATE_CONTAINER, values, spreads: [], children: [] };
      children[hole] ??= [];
      children[hole].push(outlines[id]);
    }
  }
  return outlines[0];
}
