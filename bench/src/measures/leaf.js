// What one leaf's state change costs among 100 siblings and among 100,000.
import { Tab } from "../browser.js";
import { ensureBuilt, henceApp } from "../entries.js";
import { table, withSpread } from "../report.js";
import { interleave, mapValues, summarise } from "../stats.js";

const LEAVES = henceApp("leaves", "tests/apps/leaves");
const SIZES = ["100", "100000"];
const CLICKS = 5_000;
/** The cost should be the same; this leaves room for noise and for caches. */
const LIMIT = 1.2;

/**
 * Runs in the page. Returns microseconds a click.
 * @param {number} clicks
 */
function clickMiddleLeaf(clicks) {
  const leaves = document.getElementsByTagName("button");
  const leaf = leaves[leaves.length / 2];
  const before = Number(leaf.textContent);
  const start = performance.now();
  for (let click = 0; click < clicks; click++) leaf.click();
  const time = performance.now() - start;
  if (Number(leaf.textContent) !== before + clicks) throw new Error("the leaf missed a click");
  return (1_000 * time) / clicks;
}

/** @type {import("./index.js").Measure} */
export async function leaf({ browser, entries, options, origin }) {
  if (!entries.includes("hence")) return { data: {}, tables: [], targets: [] };
  const name = await ensureBuilt(LEAVES, options);
  /** @type {Record<string, Tab>} */
  const tabs = {};
  for (const size of SIZES) {
    tabs[size] = await Tab.blank(browser, name);
    await tabs[size].load(`${origin}/${name}/?count=${size}`, "button");
    await tabs[size].evaluate(clickMiddleLeaf, CLICKS);
  }
  const samples = await interleave(SIZES, 2 * options.samples, (size) =>
    tabs[size].evaluate(clickMiddleLeaf, CLICKS),
  );
  for (const size of SIZES) await tabs[size].close();

  const data = mapValues(samples, summarise);
  const rows = [
    ["", "100 leaves", "100,000 leaves"],
    ["click, render and commit", ...SIZES.map((size) => withSpread(data[size]))],
  ];
  const value = data[SIZES[1]].median / data[SIZES[0]].median;
  return {
    data,
    tables: [table("A state change in one leaf, µs", rows)],
    targets: [{ name: "one leaf, among 100,000 over among 100", value, limit: LIMIT, unit: "×" }],
  };
}
