// How the cost of each workload in tests/growth grows when its size does, tenfold.
//
// The cost is the CPU time of the page's tasks, from the start of the workload until the page is
// idle. So it includes the work that follows in later tasks, and none of the waiting between them.
import { setTimeout as sleep } from "node:timers/promises";
import { Tab } from "../browser.js";
import { ensureBuilt, henceApp } from "../entries.js";
import { figure, table, withSpread } from "../report.js";
import { interleave, mapValues, summarise } from "../stats.js";

const WORKLOADS = henceApp("growth", "tests/growth");
const FACTOR = 10;
const LIMIT = 15;
/** The page is idle once it has worked for less than `IDLE_WORK` ms in `IDLE_SPELL` ms. */
const IDLE_SPELL = 60;
const IDLE_WORK = 0.1;
/** More than an empty call into the page takes. */
const PROBE_WORK = 2;
const PATIENCE = 120_000;

/**
 * Milliseconds of CPU time that the page's tasks have taken, without the harness's own.
 * @param {Tab} tab
 */
async function workDone(tab) {
  const { metrics } = await tab.devtools.send("Performance.getMetrics");
  const seconds = Object.fromEntries(metrics.map(({ name, value }) => [name, value]));
  return 1_000 * (seconds.TaskDuration - seconds.DevToolsCommandDuration);
}

/**
 * Runs a statement in a task of its own, and returns the work done until the page is idle.
 * @param {Tab} tab
 * @param {string} statement
 */
async function costOf(tab, statement) {
  const start = await workDone(tab);
  await tab.devtools.send("Runtime.evaluate", { expression: `setTimeout(() => ${statement})` });
  const deadline = Date.now() + PATIENCE;
  for (let before = -Infinity; Date.now() < deadline; ) {
    await sleep(IDLE_SPELL);
    let after = await workDone(tab);
    if (after - before < IDLE_WORK) {
      // A task that a busy machine has held up looks idle too. This call waits for it to end, and
      // throws if the page did.
      await tab.evaluate(() => {});
      after = await workDone(tab);
      if (after - before < PROBE_WORK) return before - start;
    }
    before = after;
  }
  throw new Error(`${tab.name} is still busy after ${PATIENCE / 1_000} s`);
}

/** Runs in the page. Loads a second copy of the page in a frame. */
async function addFrame() {
  const frame = document.body.appendChild(document.createElement("iframe"));
  frame.src = location.href;
  while (!frame.contentDocument?.querySelector(".ready")) await new Promise(requestAnimationFrame);
}

/**
 * @param {Tab} tab
 * @param {string} name
 * @param {number} size
 * @param {number} warmUpSize
 */
async function sample(tab, name, size, warmUpSize) {
  await tab.devtools.send("Performance.enable", { timeDomain: "threadTicks" });
  // The frame has its own instance but shares the compiled code. Without this run, compiling would
  // swell the smaller size's time and so flatter the ratio.
  await tab.evaluate(addFrame);
  await costOf(tab, `frames[0].growth.prepare(${JSON.stringify(name)}, ${warmUpSize})`);
  await costOf(tab, "frames[0].growth.run()");

  await costOf(tab, `growth.prepare(${JSON.stringify(name)}, ${size})`);
  await tab.collectGarbage();
  await costOf(tab, "{}");
  return costOf(tab, "growth.run()");
}

/** @type {import("./index.js").Measure} */
export async function growth({ browser, entries, options, origin }) {
  if (!entries.includes("hence")) return { data: {}, tables: [], targets: [] };
  const app = await ensureBuilt(WORKLOADS, options);
  /** @type {<T>(label: string, use: (tab: Tab) => Promise<T>) => Promise<T>} */
  const onFreshPage = async (label, use) => {
    const tab = await Tab.blank(browser, label);
    await tab.load(`${origin}/${app}/`, ".ready");
    return use(tab).finally(() => tab.close());
  };

  /** @type {[string, number][]} */
  const all = JSON.parse(await onFreshPage(app, (tab) => tab.page.evaluate("growth.workloads()")));
  const chosen = all.filter(([name]) => name.includes(options.workloads));
  if (options.workloads && !chosen.length) {
    const names = all.map(([name]) => name).join("; ");
    throw new Error(`no workload has "${options.workloads}" in its name; there are: ${names}`);
  }

  const data = [];
  for (const [name, size] of chosen) {
    console.error(`  ${name}`);
    const sizes = [size, FACTOR * size].map(String);
    const samples = await interleave(sizes, Math.ceil(options.samples * 0.3), (count) =>
      onFreshPage(`${name} at ${count}`, (tab) => sample(tab, name, Number(count), size)),
    );
    const [small, large] = Object.values(mapValues(samples, summarise));
    data.push({ name, size, small, large, ratio: large.median / small.median });
  }

  const rows = data.map(({ name, size, small, large, ratio }) => [
    name,
    size.toLocaleString("en"),
    withSpread(small),
    withSpread(large),
    `${figure(ratio)}×`,
  ]);
  const header = ["", "size", "at that size", `at ${FACTOR} times the size`, "growth"];
  return {
    data,
    tables: [table("Growth of cost, in ms of thread CPU time", [header, ...rows])],
    targets: data.map(({ name, ratio }) => ({
      name: `growth: ${name}`,
      value: ratio,
      limit: LIMIT,
      unit: "×",
    })),
  };
}
