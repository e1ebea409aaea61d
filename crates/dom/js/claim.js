// Takes an element's children from the server's, one after another, and mends what differs.

import { HTML } from "./attributes.js";
import { setNamed } from "./holes.js";
import { closedByUser } from "./missed.js";
import { documentOf, FIRST_CHILD, insert, isText, native, NEXT_SIBLING, PARENT } from "./native.js";
import { ATTRIBUTE_HOLE } from "./operations.js";
import { namespaceOf } from "./template.js";

/**
 * @typedef {object} Cursor
 * @property {any} holder
 * @property {any} next The first child that has not been claimed.
 * @property {boolean} warns Whether a difference here is worth a warning.
 */

/** How many of the server's nodes may be passed over to find an element. */
const LOOKAHEAD = 4;

/** How much longer than the wanted text a node may be before it is halved. */
const SLACK = 256;

/** The parser does not read their content as it was written, or it stands for a property. */
const OPAQUE = /^(noscript|iframe|script|style|textarea)$/;

/** By element, those that the parser puts around it when they are missing. */
const IMPLIED = new Map([["td", ["tbody", "tr"]], ["th", ["tbody", "tr"]], ["tr", ["tbody"]], ["col", ["colgroup"]]]);

/** A server writes these for properties, which are set afterwards. */
const STAND_INS = /^(style|value|checked|selected|muted)$/;

/** @type {(holder: any, warns: boolean) => Cursor} */
export const cursorIn = (holder, warns) => ({ holder, next: FIRST_CHILD.call(holder), warns: warns && !OPAQUE.test(native(holder, "localName")) });

/** @type {(node: any) => boolean} */
const isComment = (node) => node?.nodeType === Node.COMMENT_NODE;

/** As HTML can hold it. */
const asServed = (/** @type {string} */ text) => text.replaceAll("\0", "\ufffd");

/** @type {(node: any) => string} */
function describeNode(node) {
  if (!node) return "nothing";
  return isText(node) ? JSON.stringify(node.data) : `<${native(node, "localName")}>`;
}

/** @type {(element: any, server: string, browser: string) => void} */
function warnOfDifference(element, server, browser) {
  const path = [];
  for (let node = element; native(node, "nodeType") === Node.ELEMENT_NODE; node = PARENT.call(node)) {
    const id = native(node, "getAttribute", "id");
    path.unshift(native(node, "localName") + (id ? `#${id}` : ""));
    if (id) break;
  }
  console.warn(`Hence: hydration found a difference in ${path.join(" > ")}: the server sent ${server}, and the browser rendered ${browser}.`);
}

/**
 * Removes the server's nodes up to `end`.
 * @param {Cursor} cursor
 * @param {Node | null} end
 */
export function dropUntil(cursor, end) {
  while (cursor.next !== end) {
    const node = cursor.next;
    cursor.next = NEXT_SIBLING.call(node);
    const isLayout = isComment(node) || (isText(node) && !node.data.trim());
    if (cursor.warns && !isLayout) warnOfDifference(cursor.holder, describeNode(node), "nothing");
    native(node, "remove");
  }
}

/**
 * A stream that ran out of time leaves its marks. Returns the next node.
 * @param {Cursor} cursor
 */
function dropComments(cursor) {
  while (isComment(cursor.next)) dropUntil(cursor, cursor.next.nextSibling);
  return cursor.next;
}

/**
 * Texts side by side reach the browser as one node, and an empty one as none.
 * @param {Cursor} cursor
 * @param {string} text
 * @returns {Text}
 */
export function claimText(cursor, text) {
  dropComments(cursor);
  const node = cursor.next;
  if (!text || !isText(node)) {
    if (text && cursor.warns) warnOfDifference(cursor.holder, describeNode(node), JSON.stringify(text));
    const created = new Text(text);
    insert(cursor.holder, created, node);
    return created;
  }
  // A parser may cut a long text in pieces.
  while (node.length < text.length && isText(node.nextSibling)) {
    node.appendData(node.nextSibling.data);
    node.nextSibling.remove();
  }
  // A split copies all the rest, so to take many lines off one long text would cost their square.
  while (node.length > 2 * text.length + SLACK) node.splitText(Math.floor(node.length / 2));
  if (!node.data.startsWith(asServed(text))) {
    if (cursor.warns) warnOfDifference(cursor.holder, describeNode(node), JSON.stringify(text));
  } else if (node.length > text.length) node.splitText(text.length);
  if (node.data !== text) node.data = text;
  cursor.next = node.nextSibling;
  return node;
}

/**
 * Returns the element, and whether it is the server's.
 * @param {Cursor} cursor
 * @param {string} tag
 * @param {[string, string][]} identity The attributes without which it is some other element.
 * @returns {[any, boolean]}
 */
export function claimElement(cursor, tag, identity) {
  const namespace = namespaceOf(tag, cursor.holder);
  while (isImplied(dropComments(cursor), tag)) {
    const wrapper = cursor.next;
    cursor.next = wrapper.firstChild;
    wrapper.replaceWith(...wrapper.childNodes);
  }
  /** @type {(node: any) => boolean} */
  const fits = (node) =>
    native(node, "localName") === tag &&
    native(node, "namespaceURI") === namespace &&
    identity.every(([name, value]) => /^(style|open|nonce)$/.test(name) || native(node, "getAttribute", name) === asServed(value));
  let node = cursor.next;
  for (let passed = 0; node && passed <= LOOKAHEAD; passed++) {
    if (fits(node)) {
      dropUntil(cursor, node);
      cursor.next = NEXT_SIBLING.call(node);
      return [node, true];
    }
    node = NEXT_SIBLING.call(node);
  }
  if (cursor.warns) {
    const attributes = identity.map(([name, value]) => ` ${name}="${value}"`).join("");
    warnOfDifference(cursor.holder, describeNode(cursor.next), `<${tag}${attributes}>`);
  }
  const is = identity.find(([name]) => name === "is")?.[1];
  return [native(documentOf(cursor.holder), "createElementNS", namespace, tag, { is }), false];
}

/**
 * Whether the parser has made `node` up, as it does a `tbody` around a `tr` that has none.
 * @type {(node: any, tag: string) => boolean}
 */
function isImplied(node, tag) {
  const wrappers = IMPLIED.get(tag);
  return !!wrappers?.includes(native(node, "localName")) && !node.hasAttributes() && node.hasChildNodes();
}

/**
 * Leaves the element with exactly the `wanted` attributes.
 * @param {any} element
 * @param {Map<string, string>} wanted
 * @param {boolean} isServed
 * @param {boolean} warns
 */
export function claimAttributes(element, wanted, isServed, warns) {
  const isHtml = native(element, "namespaceURI") === HTML;
  const names = [...wanted.keys()].map((name) => (isHtml ? name.toLowerCase() : name));
  // The user may have opened it, and a custom element may have written attributes of its own.
  const tag = native(element, "localName");
  for (const name of native(element, "getAttributeNames")) {
    if (names.includes(name) || name === "open" || (tag.includes("-") && name !== "style")) continue;
    if (warns && !STAND_INS.test(name)) warnOfDifference(element, `the attribute ${name}`, "none");
    native(element, "removeAttribute", name);
  }
  for (const [name, value] of wanted) {
    const served = name === "nonce" ? element.nonce : native(element, "getAttribute", name);
    // A content security policy may have left the style attribute without effect.
    if (served === value && name !== "style") continue;
    if (isServed && name === "open" && /^(details|dialog)$/.test(tag)) {
      closedByUser.add(element);
      continue;
    }
    if (warns && served !== asServed(value) && !STAND_INS.test(name) && name !== "open") {
      warnOfDifference(element, served === null ? `no ${name}` : `${name}="${served}"`, `${name}="${value}"`);
    }
    setNamed(element, ATTRIBUTE_HOLE, name, value);
  }
}
