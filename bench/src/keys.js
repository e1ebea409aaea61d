// What the typing measure types and when, and how long each key took, from a Chrome trace.

/**
 * @typedef {object} Key
 * @property {string} key a letter, or "Backspace"
 * @property {number} at ms from the start
 * @property {string} value what the field holds after it
 * @property {boolean} endsBurst
 *
 * @typedef {object} Frame what the page says of itself as a frame begins
 * @property {number[]} ages ms since the timestamp of each key that arrived after the last report
 * @property {string} value the field's
 * @property {string} query the one that the rows are for
 */

/** A `console.timeStamp` that starts with this goes on with a {@link Frame}, as JSON. */
export const FRAME_MARK = "frame ";

const GAP = { least: 100, most: 200 };
/** The ms of quiet after a burst. */
export const PAUSE = 2_500;
const SHORTEST_QUERY = 2;
const SHORTEST_BURST = 3;

/**
 * Each burst turns the query into the start of some word, with Backspaces first where they differ.
 * @param {string[]} words
 * @param {number} bursts
 * @param {number} seed from 1
 * @returns {Key[]}
 */
export function schedule(words, bursts, seed) {
  let state = seed;
  /** @type {(least: number, most: number) => number} */
  const random = (least, most) => {
    state = (state * 48_271) % (2 ** 31 - 1);
    return least + (state % (most - least + 1));
  };
  /** @type {Key[]} */
  const keys = [];
  for (let [value, at, done] = ["", 0, 0]; done < bursts; ) {
    const word = words[random(0, words.length - 1)];
    const goal = word.slice(0, random(SHORTEST_QUERY, word.length));
    let kept = value;
    while (!goal.startsWith(kept)) kept = kept.slice(0, -1);
    const erasing = Array(value.length - kept.length).fill("Backspace");
    const burst = [...erasing, ...goal.slice(kept.length)];
    if (burst.length < SHORTEST_BURST) continue;
    for (const key of burst) {
      value = key === "Backspace" ? value.slice(0, -1) : value + key;
      keys.push({ key, at, value, endsBurst: value === goal });
      at += value === goal ? PAUSE : random(GAP.least, GAP.most);
    }
    done++;
  }
  return keys;
}

/**
 * For each key, the ms from its timestamp to the commit of the first frame in which the field is up
 * to date, and to that of the first in which the rows are too.
 * @param {import("./trace.js").TraceEvent[]} trace
 * @param {Key[]} keys
 * @returns {{ field: number, rows: number }[]}
 */
export function timeKeys(trace, keys) {
  const sorted = trace.toSorted((a, b) => a.ts - b.ts);
  const commits = sorted.filter(({ name }) => name === "Commit");
  /** @type {number[]} */
  const pressed = [];
  const frames = sorted.flatMap(({ name, args, pid, tid, ts }) => {
    const message = args?.data?.message;
    if (name !== "TimeStamp" || !message?.startsWith(FRAME_MARK)) return [];
    /** @type {Frame} */
    const { ages, value, query } = JSON.parse(message.slice(FRAME_MARK.length));
    pressed.push(...ages.map((age) => ts / 1000 - age));
    const commit = commits.find((it) => it.pid === pid && it.tid === tid && it.ts >= ts);
    if (!commit || value !== keys[pressed.length - 1]?.value) return [];
    const end = (commit.ts + (commit.dur ?? 0)) / 1000;
    return [{ count: pressed.length, hasRows: query === value, end }];
  });
  if (pressed.length !== keys.length) {
    throw new Error(`the page took ${pressed.length} of ${keys.length} keys`);
  }
  return pressed.map((start, index) => {
    const later = frames.filter(({ count }) => count > index);
    const withRows = later.find(({ hasRows }) => hasRows);
    if (!withRows) throw new Error(`no frame shows the result of key ${index + 1}`);
    return { field: later[0].end - start, rows: withRows.end - start };
  });
}
