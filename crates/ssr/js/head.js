// Keeps the head in step with `Title` and `Meta`.

/** @typedef {{ attribute: string, name: string, content: string }} Tag */

/** @type {Map<number, Tag>} */
const tags = new Map();

/**
 * What an element said before any component spoke for it; `null` if it was not there.
 * @type {WeakMap<Element, string | null>}
 */
const originals = new WeakMap();

let ranks = 0;

export const nextRank = () => ++ranks;

/** @type {(rank: number, attribute: string, name: string, content: string) => void} */
export function show(rank, attribute, name, content) {
  const tag = { attribute, name, content };
  tags.set(rank, tag);
  settle(tag);
}

/** @param {number} rank */
export function hide(rank) {
  const tag = tags.get(rank);
  tags.delete(rank);
  // Its replacement usually follows in the same update.
  if (tag) queueMicrotask(() => settle(tag));
}

/** @param {Tag} tag */
function settle({ attribute, name }) {
  const kind = attribute ? "meta" : "title";
  const property = attribute ? "content" : "text";
  /** @type {any} */
  let element = [...document.head.querySelectorAll(kind)].find((it) => !attribute || it.getAttribute(attribute) === name);
  const rivals = [...tags].filter(([, it]) => it.attribute === attribute && it.name === name);
  if (!element) {
    element = document.head.appendChild(document.createElement(kind));
    originals.set(element, null);
    if (attribute) element.setAttribute(attribute, name);
  } else if (!originals.has(element)) {
    // A server marks its own, with what the document had in their place.
    originals.set(element, element.hasAttribute("data-hence") ? element.dataset.hence || null : element[property]);
  }
  const [latest] = rivals.sort(([rank], [otherRank]) => otherRank - rank).map(([, tag]) => tag);
  const content = latest?.content ?? originals.get(element);
  if (content === null) element.remove();
  else if (element[property] !== content) element[property] = content;
}
