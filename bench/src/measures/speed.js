// Script time and click to paint of the nine operations.
import { OPERATIONS } from "../operations.js";
import { figure, ratio, table, withSpread } from "../report.js";
import { geometricMean, interleave, mapValues, sum, summarise } from "../stats.js";
import { chart } from "../summary.js";
import { Table } from "../table.js";

/**
 * @typedef {import("../operations.js").Operation} Operation
 * @typedef {keyof import("../trace.js").Timing} Clock
 * @typedef {Record<string, Record<Clock, import("../stats.js").Summary>>} ByEntry
 */

const RIVALS = ["react", "leptos", "dioxus", "yew"];

/**
 * @param {import("./index.js").Context} context
 * @param {Operation} operation
 * @returns {Promise<ByEntry>}
 */
async function sampleOperation(context, operation) {
  const { quick, fresh, samples, throttle } = context.options;
  /** @type {Map<string, Table>} */
  const open = new Map();

  /** @param {string} name */
  async function warmedUp(name) {
    const page = await Table.open(context, name);
    if (quick && operation.onlyInserts) await page.hide();
    await page.perform(operation.warmUp);
    return page;
  }

  if (!fresh) for (const name of context.entries) open.set(name, await warmedUp(name));
  const timings = await interleave(
    context.entries,
    Math.ceil(samples * operation.share),
    async (name, round) => {
      const page = open.get(name) ?? (await warmedUp(name));
      /** @type {(click: number, slowdown: number) => Promise<import("../trace.js").Timing>} */
      const time = async (click, slowdown) => {
        await page.perform(operation.prepare);
        return page.checked(operation.action(click), (selector) =>
          page.tab.timeClick(selector, slowdown),
        );
      };
      // Throttling stalls the thread in bursts that swamp a short operation and count as CPU time,
      // so CPU time comes from a second, unthrottled click.
      const throttled = throttle && operation.slowdown > 1;
      const timing = await time(throttled ? 2 * round : round, throttled ? operation.slowdown : 1);
      if (throttled) timing.cpu = (await time(2 * round + 1, 1)).cpu;
      if (fresh) await page.tab.close();
      return timing;
    },
  );
  for (const page of open.values()) await page.tab.close();

  return mapValues(timings, (list) => ({
    script: summarise(list.map(({ script }) => script)),
    cpu: summarise(list.map(({ cpu }) => cpu)),
    total: summarise(list.map(({ total }) => total)),
  }));
}

/** @type {import("./index.js").Measure} */
export async function speed(context) {
  const { entries, options } = context;
  const { operations, quick, throttle } = options;
  /** @type {Record<string, ByEntry>} */
  const data = {};
  for (const operation of operations) {
    console.error(`  ${operation.name}`);
    data[operation.name] = await sampleOperation(context, operation);
  }

  /** @param {Clock} clock */
  const isThrottled = (clock) => throttle && clock !== "cpu";

  /**
   * One figure for all operations: the geometric mean of totals, the sum of script times.
   * An unthrottled sum is weighted by the slowdowns, so that it compares with a throttled one.
   * @param {string} name
   * @param {Clock} clock
   */
  function overall(name, clock) {
    if (!entries.includes(name)) return undefined;
    const medians = operations.map((operation) => data[operation.name][name][clock].median);
    if (clock === "total") return geometricMean(medians);
    return sum(
      medians.map((median, i) => median * (isThrottled(clock) ? 1 : operations[i].slowdown)),
    );
  }

  /** @type {(name: string, clock: Clock) => number | undefined} */
  const overPlain = (name, clock) => ratio(overall(name, clock), overall("plain", clock));

  /** @type {(title: string, clock: Clock) => string} */
  function tableOf(title, clock) {
    const label =
      clock === "total" ? "geometric mean" : isThrottled(clock) ? "sum" : "weighted sum";
    /** @param {number | undefined} value */
    const cell = (value) => (value === undefined ? "" : figure(value));
    const base = overall("baseline", clock);
    const overBase = entries.map((entry) => cell(ratio(overall(entry, clock), base)));
    return table(`${title}, ms (median ± half the interquartile range)`, [
      ["", ...entries],
      ...operations.map(({ name, slowdown }) => [
        isThrottled(clock) && slowdown > 1 ? `${name} (${slowdown}× slowdown)` : name,
        ...entries.map((entry) => withSpread(data[name][entry][clock])),
      ]),
      [label, ...entries.map((entry) => cell(overall(entry, clock)))],
      ["× plain JS", ...entries.map((entry) => cell(overPlain(entry, clock)))],
      ...(base ? [["× baseline", ...overBase]] : []),
    ]);
  }

  const allNine = operations.length === OPERATIONS.length;
  const rivals = RIVALS.filter((name) => entries.includes(name));
  const leads = (entries.includes("hence") && rivals.length ? operations : []).map(({ name }) => {
    /** @param {string} entry */
    const time = (entry) => data[name][entry].cpu.median;
    const [best] = rivals.toSorted((a, b) => time(a) - time(b));
    return {
      name: `${name} CPU time, over the best rival (${best})`,
      value: time("hence") / time(best),
      limit: 1,
      unit: "×",
    };
  });

  /** @type {(what: string, clock: Clock, limit: number) => import("../report.js").Target} */
  const target = (what, clock, limit) => ({
    name: `${what} of all nine, over plain JS`,
    value: allNine ? overPlain("hence", clock) : undefined,
    limit,
    unit: "×",
  });

  const cpuTable = tableOf("Script in thread CPU time, unthrottled", "cpu");
  return {
    data,
    charts: {
      script: chart(entries, (name) => overall(name, "script")),
      paint: chart(entries, (name) => overPlain(name, "total")),
    },
    tables: quick
      ? [cpuTable]
      : [tableOf("Script", "script"), cpuTable, tableOf("Click to paint", "total")],
    targets: [
      target("script CPU time", "cpu", 1.5),
      ...(quick ? [] : [target("script", "script", 1.5), target("click to paint", "total", 1.1)]),
      ...leads,
    ],
  };
}
