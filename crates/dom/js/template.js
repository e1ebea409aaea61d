// Builds templates with DOM calls: the HTML parser rewrites tables and nested links, and Trusted
// Types forbids it.

import { FIRST_CHILD, native, NEXT_SIBLING, NODE, PARENT } from "./native.js";

/** @import { Template, Value } from "./types.js" */

const HTML = "http://www.w3.org/1999/xhtml";

/**
 * The namespace of the children of `parent`.
 * @param {Element} parent
 */
export function namespaceIn(parent) {
  // A form's field may hide the property, and a shadow root has none.
  const namespace = typeof parent.namespaceURI === "string" ? parent.namespaceURI : HTML;
  const isHtml = namespace === HTML || /^(foreignObject|desc|m(i|o|n|s|text))$/.test(parent.localName);
  return isHtml ? HTML : namespace;
}

/**
 * @param {HTMLElement} element
 * @param {string} name
 * @param {Value} value
 */
export function setAttribute(element, name, value) {
  if (value === undefined) native(element, "removeAttribute", name);
  // A content security policy blocks the style attribute, but not the style object.
  else if (name === "style") native(element, "style").cssText = value;
  else if (name.startsWith("xlink:")) native(element, "setAttributeNS", "http://www.w3.org/1999/xlink", name, value);
  else Element.prototype.setAttribute.call(element, name, value);
}

/**
 * @param {string} source Tokens, as `crates/runtime/src/host/template.rs` describes them.
 * @param {string} namespace
 * @returns {Template}
 */
export function buildTemplate(source, namespace) {
  // In this document images do not load, videos do not play and custom elements stay inert.
  const inert = native(document, "createElement", "template").content.ownerDocument;
  const tokens = source.split("\x1f");
  /** @type {[token: string, element: Element, previous: Node | null][]} */
  const sites = [];
  /** @type {any} */
  let open = inert.createElementNS(namespace, "div");
  for (let at = 0; at < tokens.length; at++) {
    const token = tokens[at];
    const name = token.slice(1);
    if (token[0] === "<") {
      const foreign = { svg: "2000/svg", math: "1998/Math/MathML" }[name];
      const inside = foreign ? `http://www.w3.org/${foreign}` : namespaceIn(open);
      open = NODE.appendChild.call(open, inert.createElementNS(inside, name));
    } else if (token === ">") open = PARENT.call(open);
    else if (token[0] === "=") {
      const value = tokens[++at];
      guarded(() => setAttribute(open, name, value));
    } else if (token[0] === '"') native(open, "append", name);
    else sites.push([token, open, native(open, "lastChild")]);
  }

  const prototype = open.firstChild;
  const indices = new Map([[prototype, 0]]);
  /** @type {number[]} */
  const steps = [];
  /** @type {(node: any) => number} */
  const reach = (node) => {
    if (!indices.has(node)) {
      const sibling = native(node, "previousSibling");
      indices.set(node, steps.push(sibling ? reach(sibling) : ~reach(PARENT.call(node))));
    }
    return indices.get(node) ?? 0;
  };
  const holes = sites.map(([token, element, previous]) => {
    const next = token === "{" && (previous ? NEXT_SIBLING.call(previous) : FIRST_CHILD.call(element));
    return {
      kind: token[0],
      name: token.slice(1),
      node: reach(element),
      next: next ? reach(next) : 0,
      isAlone: !FIRST_CHILD.call(element),
      precedesText: next instanceof Text,
    };
  });
  return { prototype, steps, holes, hasOption: tokens.includes("<option") };
}

/**
 * Reports what the page refuses, such as a URL under Trusted Types, and goes on: an exception must
 * not leave an update half applied.
 * @param {() => void} action
 */
export function guarded(action) {
  try {
    action();
  } catch (error) {
    reportError(error);
  }
}
