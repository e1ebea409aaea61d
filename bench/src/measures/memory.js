// Memory when loaded, with 1,000 rows, and its growth over rounds of create and clear.
import { repeat } from "../operations.js";
import { figure, ratio, table } from "../report.js";
import { chart } from "../summary.js";
import { Table } from "../table.js";

const ROUNDS = 50;
/** Rounds before the first reading, in which the JIT compiles and the allocators reach their size. */
const WARM_ROUNDS = 10;
/** "No growth" allows 2 bytes a row, half of what one leaked pointer a row would take. */
const GROWTH_LIMIT_KB = (2 * 1_000 * ROUNDS) / 1024;

/**
 * @param {import("./index.js").Context} context
 * @param {string} name
 */
async function measureEntry(context, name) {
  const page = await Table.open(context, name);
  const loaded = await page.tab.memory();
  await page.perform(["run"]);
  const withRows = await page.tab.memory();
  await page.check("with 1,000 rows");

  await page.hide();
  await page.pressQuickly(repeat(WARM_ROUNDS, ["run", "clear"]));
  const before = await page.tab.memory();
  await page.pressQuickly(repeat(ROUNDS, ["run", "clear"]));
  const after = await page.tab.memory();
  await page.pressQuickly(["run"]);
  await page.check(`after ${ROUNDS} rounds`);
  await page.tab.close();
  return {
    loaded,
    withRows,
    growth: { total: after.total - before.total, wasm: after.wasm - before.wasm },
  };
}

/** @type {import("./index.js").Measure} */
export async function memory(context) {
  /** @type {Record<string, Awaited<ReturnType<typeof measureEntry>>>} */
  const data = {};
  for (const name of context.entries) data[name] = await measureEntry(context, name);

  /** @type {(label: string, bytes: (result: (typeof data)[string]) => number) => string[]} */
  const row = (label, bytes) => [
    label,
    ...Object.values(data).map((result) => figure(bytes(result) / 1024)),
  ];
  return {
    data,
    charts: { memory: chart(context.entries, (name) => data[name].withRows.total / 1024) },
    tables: [
      table("Memory, KB", [
        ["", ...context.entries],
        row("loaded", ({ loaded }) => loaded.total),
        row("1,000 rows", ({ withRows }) => withRows.total),
        row("of which wasm", ({ withRows }) => withRows.wasm),
        row(`growth in ${ROUNDS} rounds`, ({ growth }) => growth.total),
        row("of which wasm", ({ growth }) => growth.wasm),
      ]),
    ],
    targets: [
      {
        name: "memory with 1,000 rows, over Leptos",
        value: ratio(data.hence?.withRows.total, data.leptos?.withRows.total),
        limit: 1,
        unit: "×",
      },
      {
        name: `memory growth in ${ROUNDS} rounds`,
        value: ratio(data.hence?.growth.total, 1024),
        limit: Math.floor(GROWTH_LIMIT_KB),
        unit: " KB",
      },
    ],
  };
}
