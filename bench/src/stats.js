/**
 * Interpolates between the nearest ranks.
 * @param {number[]} values
 * @param {number} fraction
 */
export function quantile(values, fraction) {
  const sorted = values.toSorted((a, b) => a - b);
  const rank = (sorted.length - 1) * fraction;
  const below = sorted[Math.floor(rank)];
  return below + (sorted[Math.ceil(rank)] - below) * (rank % 1);
}

/** @typedef {{ median: number, spread: number, samples: number[] }} Summary */

/**
 * The spread is half the interquartile range.
 * @param {number[]} samples
 * @returns {Summary}
 */
export const summarise = (samples) => ({
  median: quantile(samples, 0.5),
  spread: (quantile(samples, 0.75) - quantile(samples, 0.25)) / 2,
  samples,
});

/** @param {number[]} values */
export const sum = (values) => values.reduce((total, value) => total + value, 0);

/** @param {number[]} values */
export const geometricMean = (values) => Math.exp(sum(values.map(Math.log)) / values.length);

/**
 * Takes `rounds` samples of every subject in turn, so a slow spell of the machine hits all alike.
 * Each round starts one subject later, so none always goes first.
 * @template T
 * @param {string[]} subjects
 * @param {number} rounds
 * @param {(subject: string, round: number) => Promise<T>} sample
 * @returns {Promise<Record<string, T[]>>}
 */
export async function interleave(subjects, rounds, sample) {
  const samples = Object.fromEntries(subjects.map((subject) => [subject, /** @type {T[]} */ ([])]));
  for (let round = 0; round < rounds; round++) {
    for (let turn = 0; turn < subjects.length; turn++) {
      const subject = subjects[(round + turn) % subjects.length];
      samples[subject].push(await sample(subject, round));
    }
  }
  return samples;
}

/**
 * @template T, U
 * @param {Record<string, T>} record
 * @param {(value: T, key: string) => U} map
 * @returns {Record<string, U>}
 */
export const mapValues = (record, map) =>
  Object.fromEntries(Object.entries(record).map(([key, value]) => [key, map(value, key)]));
