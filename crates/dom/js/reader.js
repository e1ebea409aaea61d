// Reads a change list, for both applying and hydrating. `operations.js` lists the operands.

import { ABSENT, CAPTURE_HOLE, INTEGER, LISTENER_HOLE, OBJECT, SPREAD_HOLE, TRUE } from "./operations.js";

/** @import { Value } from "./types.js" */
/** @typedef {ReturnType<typeof createReader>} Reader */

/** @type {(kind: string) => boolean} */
export const isHandler = (kind) => kind === LISTENER_HOLE || kind === CAPTURE_HOLE;

/**
 * Whether `CREATE` carries a value for this kind of hole.
 * @type {(kind: string) => boolean}
 */
export const hasValue = (kind) => !isHandler(kind) && kind !== SPREAD_HOLE;

/**
 * Each update has a reader of its own, since a custom element may render a root in the middle of one.
 * @param {Uint32Array} memory
 * @param {string} text
 * @param {Value[]} objects
 */
export function createReader(memory, text, objects) {
  // A copy: a custom element may call into wasm, and a view of memory dies when memory grows.
  const words = new Int32Array(memory);
  let wordAt = 0;
  let textAt = 0;
  let objectAt = 0;
  return {
    /** @type {(ahead: number) => number | undefined} */
    peek: (ahead) => words[wordAt + ahead],
    readWord: () => words[wordAt++],
    /** @param {number} count */
    readWords(count) {
      wordAt += count;
      return words.subarray(wordAt - count, wordAt);
    },
    /** @returns {Value} */
    readValue() {
      const tag = words[wordAt++];
      if (tag >= 0) {
        textAt += tag;
        return text.slice(textAt - tag, textAt);
      }
      if (tag === ABSENT) return undefined;
      if (tag === INTEGER) return words[wordAt++];
      if (tag === OBJECT) return objects[objectAt++];
      return tag === TRUE;
    },
  };
}
