// The nine operations, with js-framework-benchmark's warm-ups and CPU throttling.

/**
 * @typedef {import("./model.js").Action} Action
 *
 * @typedef {object} Operation
 * @property {string} name
 * @property {Action[]} warmUp done once on a new page
 * @property {Action[]} prepare done before every sample
 * @property {(sample: number) => Action} action the timed click
 * @property {number} slowdown CPU throttling during the timed click
 * @property {number} share of the asked number of samples: fewer when slow, more when short and noisy
 * @property {boolean} [onlyInserts] its script time is the same with the table hidden
 */

/**
 * @template T
 * @param {number} times
 * @param {T[]} items
 */
export const repeat = (times, items) => Array.from({ length: times }, () => items).flat();

/** @type {Action[]} */
const CREATE_AND_CLEAR = repeat(5, ["run", "clear"]);

/** @type {Operation[]} */
export const OPERATIONS = [
  {
    name: "create",
    warmUp: CREATE_AND_CLEAR,
    prepare: ["clear"],
    action: () => "run",
    slowdown: 1,
    share: 1,
    onlyInserts: true,
  },
  {
    name: "replace",
    warmUp: repeat(5, ["run"]),
    prepare: [],
    action: () => "run",
    slowdown: 1,
    share: 1,
  },
  {
    name: "update",
    warmUp: ["run", "update", "update", "update"],
    // New rows each time, or the labels would grow until they wrap.
    prepare: ["run"],
    action: () => "update",
    slowdown: 4,
    share: 1,
  },
  {
    name: "select",
    warmUp: ["run", ...[4, 5, 6, 7, 8].map((select) => ({ select }))],
    prepare: [],
    action: (sample) => ({ select: 1 + (sample % 2) }),
    slowdown: 4,
    share: 1.5,
  },
  {
    name: "swap",
    warmUp: ["run", ...repeat(5, /** @type {Action[]} */ (["swaprows"]))],
    prepare: [],
    action: () => "swaprows",
    slowdown: 4,
    share: 1,
  },
  {
    name: "remove",
    warmUp: ["run", ...[8, 7, 6, 5, 4].map((remove) => ({ remove }))],
    prepare: [],
    action: () => ({ remove: 3 }),
    slowdown: 2,
    share: 1,
  },
  {
    name: "create10k",
    warmUp: CREATE_AND_CLEAR,
    prepare: ["clear"],
    action: () => "runlots",
    slowdown: 1,
    share: 0.6,
    onlyInserts: true,
  },
  {
    name: "append",
    warmUp: CREATE_AND_CLEAR,
    prepare: ["run"],
    action: () => "add",
    slowdown: 1,
    share: 1,
    onlyInserts: true,
  },
  {
    name: "clear",
    warmUp: CREATE_AND_CLEAR,
    prepare: ["run"],
    action: () => "clear",
    slowdown: 4,
    share: 1,
  },
];
