// The rows and what makes them slow. This app and its React twin in bench/peers both run this file.

export const WORDS = 'stone store storm strand stream spring shore marsh meadow market'.split(' ');

/** Every sequence of four words: 10,000 labels. */
export const LABELS = Array.from({ length: WORDS.length ** 4 }, (_, index) =>
  Array.from(String(index).padStart(4, '0'), (digit) => WORDS[Number(digit)]).join(' '),
);

/** Kept, so that the optimiser cannot drop the work. */
const state = new Int32Array(1);
let spins = 0;

/** @param {number} count the steps that {@link burn} takes */
export function setSpins(count) {
  spins = count;
}

/** Counts steps and reads no clock, which would be too coarse. Each step needs the last one's result. */
export function burn() {
  let value = state[0];
  for (let left = spins; left > 0; left--) value = Math.imul(value, value) ^ left;
  state[0] = value;
}
