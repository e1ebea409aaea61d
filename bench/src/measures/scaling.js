// How script time and memory grow from 10,000 to 100,000 rows.
//
// The rows come from pressing #add 10 or 100 times in one task, which a runtime that batches
// renders once. A render per press is quadratic for any runtime that diffs the list, so the time of
// such a fill is shown but left out of the sum.
// The table is hidden, because laying out 100,000 rows takes far longer than all that is measured.
import { figure, table, withSpread } from "../report.js";
import { interleave, mapValues, sum, summarise } from "../stats.js";
import { Table } from "../table.js";

const SIZES = ["10000", "100000"];
const CHANGES = /** @type {const} */ (["update", "swaprows", "clear"]);
const LIMIT = 12;

/**
 * @param {import("./index.js").Context} context
 * @param {string} name
 * @param {number} rows
 * @returns {Promise<Record<string, number>>}
 */
async function sample(context, name, rows) {
  const page = await Table.open(context, name);
  await page.hide();
  const empty = await page.tab.memory();
  for (let round = 0; round < 5; round++) await page.pressQuickly(["run", ...CHANGES]);

  const create = await page.timeAppends(rows / 1_000);
  const memory = ((await page.tab.memory()).total - empty.total) / 2 ** 20;
  /** @type {Record<string, number>} */
  const times = create.batched ? { create: create.cpu } : {};
  for (const button of CHANGES) {
    times[button] = (await page.checked(button, (selector) => page.tab.timeClick(selector))).cpu;
  }
  await page.tab.close();
  return {
    ...(create.batched ? {} : { fill: create.cpu }),
    ...times,
    script: sum(Object.values(times)),
    memory,
  };
}

/** @type {import("./index.js").Measure} */
export async function scaling(context) {
  const { entries, options } = context;
  /** @type {Record<string, Record<string, Record<string, import("../stats.js").Summary>>>} */
  const data = {};
  // It is slow, so peers take part only when Hence does not.
  for (const name of entries.includes("hence") ? ["hence"] : entries) {
    const rounds = Math.ceil(options.samples * 0.3);
    const samples = await interleave(SIZES, rounds, (rows) => sample(context, name, Number(rows)));
    data[name] = mapValues(samples, (list) =>
      mapValues(list[0], (_, key) => summarise(list.map((one) => one[key]))),
    );
  }

  /** @type {(name: string, key: string) => number} */
  const growth = (name, key) => data[name][SIZES[1]][key].median / data[name][SIZES[0]][key].median;
  /** @type {Record<string, string>} */
  const labels = {
    fill: "fill with a render per press, ms (not summed)",
    script: "sum, ms",
    memory: "memory over an empty table, MB",
  };
  return {
    data,
    tables: Object.entries(data).map(([name, bySize]) =>
      table(`Scaling of ${name} (script in thread CPU time)`, [
        ["", "10,000 rows", "100,000 rows", "growth"],
        ...Object.keys(bySize[SIZES[0]]).map((key) => [
          labels[key] ?? `${key}, ms`,
          ...SIZES.map((rows) => withSpread(bySize[rows][key])),
          `${figure(growth(name, key))}×`,
        ]),
      ]),
    ),
    targets: ["script", "memory"].map((key) => ({
      name: `${key}, 100,000 rows over 10,000`,
      value: data.hence && growth("hence", key),
      limit: LIMIT,
      unit: "×",
    })),
  };
}
