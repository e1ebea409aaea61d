// How soon a key shows in a field that filters 10,000 slow rows, in Hence and in React.
// The method is in README.md.
import { cpSync } from "node:fs";
import { join } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { burn, LABELS, setSpins, WORDS } from "../../../tests/apps/typing/rows.js";
import { Tab } from "../browser.js";
import { ensureBuilt, henceApp, jsPeer } from "../entries.js";
import { FRAME_MARK, PAUSE, schedule, timeKeys } from "../keys.js";
import { figure, table } from "../report.js";
import { interleave, mapValues, quantile } from "../stats.js";
import { chart } from "../summary.js";

/** @typedef {import("../keys.js").Key} Key */

const ROW_MS = 0.06;
/** The first is a warm-up. */
const BURSTS = 9;
const PATIENCE = 60_000;

const HENCE = henceApp("typing", "tests/apps/typing");
const PEER = jsPeer("typing-react", "main.jsx");

/** @type {import("../entries.js").Entry} */
const REACT = {
  ...PEER,
  inputs: [...PEER.inputs, HENCE.source],
  async build(out, symbols) {
    await PEER.build(out, symbols);
    cpSync(join(HENCE.source, "index.html"), join(out, "index.html"));
  },
};

/** The steps that take `ROW_MS` on this machine, by the quickest of many long runs. */
function calibrate() {
  const steps = 1_000_000;
  setSpins(steps);
  const times = Array.from({ length: 100 }, () => {
    const start = performance.now();
    burn();
    return performance.now() - start;
  });
  return Math.round((steps * ROW_MS) / Math.min(...times));
}

/**
 * Runs in the page. Reports to the trace from each frame that follows a key or new rows.
 * @param {string} mark
 */
function watchFrames(mark) {
  const field = /** @type {HTMLInputElement} */ (document.querySelector("input"));
  const list = /** @type {HTMLElement} */ (document.querySelector("ul"));
  /** @type {number[]} */
  const stamps = [];
  let lastDown = 0;
  const report = () =>
    requestAnimationFrame(() => {
      const ages = stamps.splice(0).map((stamp) => performance.now() - stamp);
      const frame = { ages, value: field.value, query: list.dataset.query };
      console.timeStamp(mark + JSON.stringify(frame));
    });
  addEventListener("keydown", (event) => (lastDown = event.timeStamp), true);
  // A frame may come between a key's going down and its character.
  const onInput = () => {
    stamps.push(lastDown);
    report();
  };
  addEventListener("input", onInput, true);
  new MutationObserver(report).observe(list, { attributeFilter: ["data-query"] });
  field.focus();
}

/**
 * Sends each key at its time, whether or not the page has taken those before it.
 * @param {Tab} tab
 * @param {Key[]} keys
 */
function press({ devtools }, keys) {
  return Promise.all(
    keys.map(async ({ key, at }) => {
      await sleep(at);
      const isLetter = key !== "Backspace";
      const which = { key, windowsVirtualKeyCode: isLetter ? key.toUpperCase().charCodeAt(0) : 8 };
      const effect = isLetter ? { text: key } : { commands: ["deleteBackward"] };
      await Promise.all([
        devtools.send("Input.dispatchKeyEvent", { type: "keyDown", ...which, ...effect }),
        devtools.send("Input.dispatchKeyEvent", { type: "keyUp", ...which }),
      ]);
    }),
  );
}

/**
 * @param {Tab} tab
 * @param {string} query
 */
async function waitForRows(tab, query) {
  const deadline = Date.now() + PATIENCE;
  do {
    if (Date.now() > deadline) throw new Error(`${tab.name} never showed the rows for "${query}"`);
    await sleep(1_000);
  } while ((await tab.evaluate(() => document.querySelector("ul")?.dataset.query)) !== query);
  await tab.settle();
}

/**
 * @param {Tab} tab
 * @param {string} query
 */
async function checkRows(tab, query) {
  const expected = LABELS.filter((label) => label.includes(query))
    .map((label) => `<li>${label.replace(query, "<mark>$&</mark>")}</li>`)
    .join("");
  const shown = await tab.evaluate(() => document.querySelector("ul")?.innerHTML);
  if (shown !== expected) throw new Error(`${tab.name} has the wrong rows for "${query}"`);
}

/**
 * @param {Tab} tab
 * @param {Key[]} keys
 */
async function sample(tab, keys) {
  const query = keys[keys.length - 1].value;
  await checkRows(tab, "");
  await tab.evaluate(watchFrames, FRAME_MARK);
  await tab.collectGarbage();
  await tab.settle();
  const trace = await tab.trace(async () => {
    await press(tab, keys);
    await waitForRows(tab, query);
  });
  await checkRows(tab, query);
  const timed = timeKeys(trace, keys).map((times, index) => ({ ...keys[index], ...times }));
  return timed.slice(keys.findIndex(({ endsBurst }) => endsBurst) + 1);
}

/** @param {number[]} samples */
const percentiles = (samples) => ({
  median: quantile(samples, 0.5),
  p95: quantile(samples, 0.95),
  samples,
});

/** @type {import("./index.js").Measure} */
export async function typing({ browser, entries, options, origin }) {
  if (!entries.includes("hence")) return { data: {}, tables: [], targets: [] };
  /** @type {Record<string, string>} */
  const apps = {
    hence: await ensureBuilt(HENCE, options),
    react: await ensureBuilt(REACT, options),
  };
  const libraries = Object.keys(apps);
  const spins = calibrate();
  const rounds = await interleave(libraries, Math.ceil(options.samples / 2), async (name, round) => {
    console.error(`  ${name}, round ${round + 1}`);
    const tab = await Tab.blank(browser, name);
    await tab.load(`${origin}/${apps[name]}/?spins=${spins}`, "li");
    return sample(tab, schedule(WORDS, BURSTS, round + 1)).finally(() => tab.close());
  });

  const times = mapValues(rounds, (list) => ({
    key: percentiles(list.flat().map(({ field }) => field)),
    results: percentiles(list.flat().flatMap(({ endsBurst, rows }) => (endsBurst ? [rows] : []))),
  }));
  /** @type {(label: string, span: "key" | "results", rank: "median" | "p95") => string[]} */
  const row = (label, span, rank) => {
    const [hence, react] = libraries.map((name) => times[name][span][rank]);
    return [label, figure(hence), figure(react), `${figure(hence / react)}×`];
  };
  const { key, results } = times.hence;
  const counts = `${key.samples.length} keys in ${results.samples.length} bursts`;
  // Once its results run into later bursts, React stops yielding, and would be too easy to beat.
  const isFair = times.react.results.p95 < PAUSE;
  if (!isFair) console.error("  The machine is too busy: React's results outlasted the pauses.");
  const charts = {
    typingMedian: chart(libraries, (name) => times[name].key.median),
    typingP95: chart(libraries, (name) => times[name].key.p95),
    typingResults: chart(libraries, (name) => times[name].results.median),
  };
  return {
    data: { spins, ...times },
    charts: isFair ? charts : undefined,
    tables: [
      table(`Typing over 10,000 slow rows, ms (${counts} each)`, [
        ["", ...libraries, "ratio"],
        row("key to paint, median", "key", "median"),
        row("key to paint, 95th percentile", "key", "p95"),
        row("last key to results, median", "results", "median"),
        row("last key to results, 95th percentile", "results", "p95"),
      ]),
    ],
    targets: [
      {
        name: "key to paint at the 95th percentile, over React",
        value: isFair ? key.p95 / times.react.key.p95 : undefined,
        limit: 1,
        unit: "×",
      },
    ],
  };
}
