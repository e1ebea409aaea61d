// Keeps one sheet for each document or shadow root, with its rules in the order of their names.

/**
 * @typedef {object} Registry
 * @property {CSSStyleSheet} [sheet]
 * @property {string[]} names Sorted. Each stands for the one top-level rule at its index.
 * @property {string[]} texts
 */

/** The registry is kept on its tree, where every wasm module on the page finds the same one. */
const REGISTRY = Symbol.for("hence.styles");

/**
 * @param {Registry} registry
 * @param {string} name
 * @param {string} text
 */
function place({ sheet, names, texts }, name, text) {
  let index = names.findIndex((other) => other >= name);
  if (names[index] === name) return;
  if (index < 0) index = names.length;
  sheet?.insertRule(text, index);
  names.splice(index, 0, name);
  texts.splice(index, 0, text);
}

/**
 * @param {any} tree
 * @param {Document} page
 * @returns {Registry}
 */
function registryOf(tree, page) {
  /** @type {Registry} */
  const registry = (tree[REGISTRY] ??= { names: [], texts: [] });
  // A named image may hide the document's own method.
  for (const element of Object.getPrototypeOf(tree).querySelectorAll.call(tree, "style[data-hence]")) {
    if (element.sheet && element.sheet === registry.sheet) continue;
    const names = element.dataset.hence.match(/\S+/g) ?? [];
    const texts = element.textContent.split("\n");
    if (!registry.names.length && !registry.sheet && element.parentNode === page.head && element.sheet?.cssRules.length === names.length) {
      Object.assign(registry, { sheet: element.sheet, names, texts });
    } else {
      // Streamed rules arrive in the order of their use, and are sorted in.
      for (const [index, name] of names.entries()) place(registry, name, texts[index]);
      element.remove();
    }
  }
  // Another script may have taken the sheet away. A constructed one needs no nonce.
  if (!registry.sheet?.ownerNode && !tree.adoptedStyleSheets.includes(registry.sheet)) {
    registry.sheet = new (page.defaultView ?? window).CSSStyleSheet();
    registry.sheet.replaceSync(registry.texts.join(""));
    tree.adoptedStyleSheets.push(registry.sheet);
  }
  return registry;
}

/**
 * @param {any} container The root's, or `undefined` outside any root.
 * @param {string} name
 * @param {string} text
 * @param {boolean} isGlobal
 */
export function insert(container, name, text, isGlobal) {
  const tree = container && Node.prototype.getRootNode.call(container);
  const page = container?.ownerDocument?.defaultView ? container.ownerDocument : globalThis.document;
  const isShadow = tree?.nodeType === 11 && tree.host;
  if (isShadow) place(registryOf(tree, page), name, text);
  // A portal may take a class out of its shadow tree.
  if (page && !(isShadow && isGlobal)) place(registryOf(page, page), name, text);
}
