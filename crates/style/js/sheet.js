// Keeps one sheet for each document or shadow root, with its rules in the order of their names.

/**
 * @typedef {object} Registry
 * @property {CSSStyleSheet} [sheet]
 * @property {string[]} names Sorted. Each stands for the one top-level rule at its index.
 * @property {string[]} texts
 */

/** The registry is kept on its tree, where every wasm module on the page finds the same one. */
const REGISTRY = Symbol.for("hence.styles");

const DOCUMENT_FRAGMENT_NODE = 11;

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
  tree[REGISTRY] ??= { names: [], texts: [] };
  /** @type {Registry} */
  const registry = tree[REGISTRY];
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

/** @typedef {[name: string, text: string, isGlobal: boolean]} Rule */

/**
 * By root, the rules that it has used.
 * @type {WeakMap<object, Rule[]>}
 */
const used = new WeakMap();

/**
 * @param {any} tree A document, or a shadow root.
 * @param {Rule} rule
 * @param {boolean} isOwn Whether the root is mounted there. Global rules enter no other shadow tree.
 */
function placeIn(tree, [name, text, isGlobal], isOwn) {
  const isShadow = tree.nodeType === DOCUMENT_FRAGMENT_NODE;
  const page = isShadow ? tree.ownerDocument : tree;
  if (page.defaultView && (isOwn || !(isShadow && isGlobal))) place(registryOf(tree, page), name, text);
}

/**
 * @param {any} container The root's, or `undefined` outside any root.
 * @param {Rule} rule
 */
export function insert(container, ...rule) {
  const top = container && Node.prototype.getRootNode.call(container);
  const page = container?.ownerDocument?.defaultView ? container.ownerDocument : globalThis.document;
  const own = top?.nodeType === DOCUMENT_FRAGMENT_NODE && top.host ? top : page;
  if (!own) return;
  placeIn(own, rule, true);
  /** @type {(tree: Node, rule: Rule) => void} */
  const share = (tree, shared) => {
    const [, , isGlobal] = shared;
    if (tree !== own && !(tree === page && isGlobal)) placeIn(tree, shared, false);
  };
  // A portal may take a class to another document, or into or out of a shadow tree.
  const root = container?.[Symbol.for("hence.roots")];
  for (const tree of [page, ...(root?.trees ?? [])]) share(tree, rule);
  if (!root) return;
  if (!used.has(root)) {
    used.set(root, []);
    root.treeWatchers.add((/** @type {Node} */ tree) => used.get(root)?.forEach((each) => share(tree, each)));
  }
  used.get(root)?.push(rule);
}
