// Row ids and labels for the JS peers, from the benchmark's word lists.

export const ADJECTIVES = [
  "pretty",
  "large",
  "big",
  "small",
  "tall",
  "short",
  "long",
  "handsome",
  "plain",
  "quaint",
  "clean",
  "elegant",
  "easy",
  "angry",
  "crazy",
  "helpful",
  "mushy",
  "odd",
  "unsightly",
  "adorable",
  "important",
  "inexpensive",
  "cheap",
  "expensive",
  "fancy",
];
export const COLOURS = [
  "red",
  "yellow",
  "blue",
  "green",
  "pink",
  "brown",
  "purple",
  "brown",
  "white",
  "black",
  "orange",
];
export const NOUNS = [
  "table",
  "chair",
  "house",
  "bbq",
  "desk",
  "car",
  "pony",
  "cookie",
  "sandwich",
  "burger",
  "pizza",
  "mouse",
  "keyboard",
];

let lastId = 0;

/** @param {string[]} words */
const pick = (words) => words[Math.floor(Math.random() * words.length)];

/**
 * Makes `count` rows, each from a new id and a random label.
 * @template T
 * @param {number} count
 * @param {(id: number, label: string) => T} row
 * @returns {T[]}
 */
export function makeRows(count, row) {
  const rows = [];
  for (let i = 0; i < count; i++) {
    rows.push(row(++lastId, `${pick(ADJECTIVES)} ${pick(COLOURS)} ${pick(NOUNS)}`));
  }
  return rows;
}
