// Attributes and `style:` properties, set so that an element is what the parser would have made.

import { native } from "./native.js";

/** @import { Value } from "./types.js" */

export const W3 = "http://www.w3.org/";
export const HTML = `${W3}1999/xhtml`;

/**
 * For an element with `style:` properties: its `style` attribute, and those in their written order.
 * @type {WeakMap<Element, { base: string, declarations: Map<string, string> }>}
 */
const styles = new WeakMap();

/** On a hidden element, the value and priority of its own `display`. `hence-testing` looks for it. */
const HIDDEN = Symbol.for("hence.hidden");

/** @param {string} name */
function attributeNamespace(name) {
  if (name.startsWith("xlink:")) return `${W3}1999/xlink`;
  if (name.startsWith("xml:")) return `${W3}XML/1998/namespace`;
  return `${W3}2000/xmlns/`;
}

/**
 * @param {Element} element
 * @param {string} name
 * @param {Value} value
 */
export function setAttribute(element, name, value) {
  if (value === undefined) native(element, "removeAttribute", name);
  // A content security policy blocks the style attribute, but not the style object.
  else if (name === "style") native(element, "style").cssText = value;
  else if (name[0] === "x" && /^(xlink:|xml:|xmlns\b)/.test(name) && native(element, "namespaceURI") !== HTML) {
    element.setAttributeNS(attributeNamespace(name), name, value);
  } else Element.prototype.setAttribute.call(element, name, value);

  const own = name === "style" && styles.get(element);
  if (own) {
    const style = native(element, "style");
    own.base = style.cssText;
    declare(style, own.declarations);
  }
}

/** @type {(style: CSSStyleDeclaration, declarations: Map<string, string>) => void} */
function declare(style, declarations) {
  for (const [name, text] of declarations) if (text) style.setProperty(name, text);
}

/**
 * Properties overlap, as `background` and `background-size` do, and the later one wins. So a change
 * to one sets them all again. What other scripts have set stays.
 * @param {Element} element
 * @param {string} name
 * @param {Value} value
 */
export function setStyle(element, name, value) {
  const style = native(element, "style");
  const text = `${value ?? ""}`;
  let own = styles.get(element);
  if (!own) {
    own = { base: style.cssText, declarations: new Map() };
    styles.set(element, own);
  }
  const isNew = !own.declarations.has(name);
  own.declarations.set(name, text);
  if (isNew) {
    if (text) style.setProperty(name, text);
    return;
  }
  // The browser ignores a value that it does not know, which must not leave the last one showing.
  style.removeProperty(name);
  if (own.base && !(text && CSS.supports(name, text))) style.cssText = own.base + style.cssText;
  declare(style, own.declarations);
}

/**
 * @param {any} element
 * @param {boolean} isHidden
 */
export function setHidden(element, isHidden) {
  const style = native(element, "style");
  if (isHidden) {
    element[HIDDEN] = [style.display, style.getPropertyPriority("display")];
    style.setProperty("display", "none", "important");
  } else {
    style.setProperty("display", ...element[HIDDEN]);
    element[HIDDEN] = undefined;
    // Chromium writes the attribute only when it is read, and cannot remove it before that.
    if (!native(element, "getAttribute", "style")) native(element, "removeAttribute", "style");
  }
}
