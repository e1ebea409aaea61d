// Builds templates with DOM calls: the HTML parser rewrites tables and nested links, and Trusted
// Types forbids it.

import { HTML, setAttribute, W3 } from "./attributes.js";
import { documentOf, FIRST_CHILD, guarded, isText, native, NEXT_SIBLING, PARENT } from "./native.js";
import { CHILD_HOLE, CLOSE_TAG, OPEN_TAG, STATIC_ATTRIBUTE, STATIC_TEXT } from "./operations.js";

/** @import { Hole, Template } from "./types.js" */

/** Between the tokens of a template's source. */
export const SEPARATOR = "\x1f";

/**
 * The namespace of the children of `parent`.
 * @param {Element} parent
 */
export function namespaceIn(parent) {
  // A form's field may hide the property, and a shadow root has none.
  const namespace = typeof parent.namespaceURI === "string" ? parent.namespaceURI : HTML;
  const isHtml =
    namespace === HTML ||
    /^(foreignObject|desc|title|mi|mo|mn|ms|mtext)$/.test(parent.localName) ||
    /html/i.test(native(parent, "getAttribute", "encoding"));
  return isHtml ? HTML : namespace;
}

/**
 * The namespace of a `tag` element inside `parent`.
 * @type {(tag: string, parent: Element) => string}
 */
export function namespaceOf(tag, parent) {
  if (tag === "svg") return `${W3}2000/svg`;
  if (tag === "math") return `${W3}1998/Math/MathML`;
  return namespaceIn(parent);
}

/**
 * In this fragment images do not load, styles do not apply and custom elements are not upgraded.
 * @returns {DocumentFragment}
 */
const inertFragment = () => native(document, "createElement", "template").content;

/**
 * Where the content of a hole goes. The parser makes no live elements inside `template`, `noscript`
 * and `iframe`, so `view!` gives their holes a name, and they are filled out of the document.
 * @param {any} element
 * @param {Hole} hole
 * @returns {any}
 */
export function holderOf(element, hole) {
  if (!hole.name) return element;
  element.content ??= inertFragment();
  return element.content;
}

/**
 * @param {string} source Tokens, as `crates/runtime/src/host/template.rs` describes them.
 * @param {string} namespace
 * @returns {Template}
 */
export function buildTemplate(source, namespace) {
  const inert = documentOf(inertFragment());
  const tokens = source.split(SEPARATOR);
  /** @type {[token: string, element: Element, previous: Node | null][]} */
  const sites = [];
  /** @type {any} */
  let open = inert.createElementNS(namespace, "div");
  for (let at = 0; at < tokens.length; at++) {
    const token = tokens[at];
    const name = token.slice(1);
    if (token[0] === OPEN_TAG) {
      // `is` counts only when the element is made, so `view!` puts it first.
      const is = tokens[at + 1] === `${STATIC_ATTRIBUTE}is` ? tokens[at + 2] : undefined;
      const element = inert.createElementNS(namespaceOf(name, open), name, { is });
      native(open, "append", element);
      open = element;
    } else if (token === CLOSE_TAG) open = PARENT.call(open);
    else if (token[0] === STATIC_ATTRIBUTE) {
      at++;
      const value = tokens[at];
      guarded(() => setAttribute(open, name, value));
    } else if (token[0] === STATIC_TEXT) native(open, "append", name);
    else sites.push([token, open, native(open, "lastChild")]);
  }

  const original = FIRST_CHILD.call(open);
  const indices = new Map([[original, 0]]);
  /** @type {number[]} */
  const steps = [];
  /** @type {(node: any) => number} */
  const reach = (node) => {
    if (!indices.has(node)) {
      const sibling = native(node, "previousSibling");
      steps.push(sibling ? reach(sibling) : ~reach(PARENT.call(node)));
      indices.set(node, steps.length);
    }
    return /** @type {number} */ (indices.get(node));
  };
  const holes = sites.map(([token, element, previous]) => {
    const next = token === CHILD_HOLE && (previous ? NEXT_SIBLING.call(previous) : FIRST_CHILD.call(element));
    return {
      kind: token[0],
      name: token.slice(1),
      node: reach(element),
      next: next ? reach(next) : undefined,
      isAlone: !FIRST_CHILD.call(element),
      precedesText: isText(next),
    };
  });
  return { original, steps, holes, hasOption: tokens.includes(`${OPEN_TAG}option`) };
}
