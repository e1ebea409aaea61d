// Reads a hydrating root's first update as a tree, without touching the page. That update only
// creates, and in document order.

import { ABSENT, CREATE, CREATE_CONTAINER, DEFINE, INTEGER, OBJECT, SPREAD, TRUE } from "./operations.js";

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
  const tokens = source.split("\x1f");
  /** @type {Template} */
  // @ts-expect-error: it is never copied, so it has no original.
  const template = { steps: [], holes: [], hasOption: tokens.includes("<option") };
  /** @type {Sketch[]} */
  const open = [{ tag: "", node: 0, attributes: [], holes: [], children: [] }];
  let nodes = 0;
  for (let at = 0; at < tokens.length; at++) {
    const [kind, name, parent] = [tokens[at][0], tokens[at].slice(1), open[open.length - 1]];
    if (kind === ">") open.pop();
    else if (kind === "=") parent.attributes.push([name, tokens[++at]]);
    else if (kind === "<" || kind === '"') {
      const before = parent.children.at(-1);
      if (typeof before === "number") Object.assign(template.holes[before], { next: nodes, isAlone: false, precedesText: kind !== "<" });
      if (kind === "<") open.push({ tag: name, node: nodes++, attributes: [], holes: [], children: [] });
      parent.children.push(kind === "<" ? open[open.length - 1] : { text: name, node: nodes++ });
    } else {
      const hole = { kind, name, node: parent.node, next: 0, isAlone: !parent.children.length, precedesText: false };
      (kind === "{" ? parent.children : parent.holes).push(template.holes.push(hole) - 1);
    }
  }
  return { sketch: /** @type {Sketch} */ (open[0].children[0]), template };
}

/**
 * Returns the outline of the root's container.
 * @param {Root} root
 * @param {Int32Array} words
 * @param {string} text
 * @param {Value[]} objects
 */
export function readOutline(root, words, text, objects) {
  /** @type {Outline[]} */
  const outlines = [{ id: 0, isContainer: true, values: [], spreads: [], children: [] }];
  const shapes = [];
  let at = 0;
  let textAt = 0;
  let objectAt = 0;
  /** @returns {Value} */
  const readValue = () => {
    const tag = words[at++];
    if (tag >= 0) return text.slice(textAt, (textAt += tag));
    return tag === ABSENT ? undefined : tag === INTEGER ? words[at++] : tag === OBJECT ? objects[objectAt++] : tag === TRUE;
  };
  while (at < words.length) {
    const [operation, id] = [words[at++], words[at++]];
    if (operation === DEFINE) {
      root.templates[id] = { source: readValue(), built: {} };
      shapes[id] = sketchTemplate(root.templates[id].source);
    } else if (operation === SPREAD) (outlines[id].spreads[words[at++]] ??= []).push([readValue(), readValue()]);
    else {
      const siblings = (outlines[words[at]].children[words[at + 1]] ??= []);
      at += 3;
      const shape = operation === CREATE ? shapes[words[at++]] : undefined;
      const values = shape?.template.holes.map(({ kind }) => ("+^*".includes(kind) ? undefined : readValue())) ?? [readValue()];
      siblings.push((outlines[id] = { id, shape, isContainer: operation === CREATE_CONTAINER, values, spreads: [], children: [] }));
    }
  }
  return outlines[0];
}
