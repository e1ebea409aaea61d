// The brotli size of the wasm and JS that each page really loads.
import { existsSync, readFileSync } from "node:fs";
import { brotliCompressSync } from "node:zlib";
import { ensureBuilt, henceApp, isBuilt } from "../entries.js";
import { figure, ratio, table } from "../report.js";
import { fileFor } from "../server.js";
import { sum } from "../stats.js";
import { chart } from "../summary.js";

const COUNTER = henceApp("counter", "examples/counter");

/**
 * @param {import("./index.js").Context} context
 * @param {string} name
 */
async function measurePage(context, name) {
  const tab = await context.open(name, "button");
  await tab.close();
  /** @param {string} extension */
  const bytes = (extension) => {
    const paths = tab.requested.filter((path) => path.endsWith(extension));
    return sum(paths.map((path) => brotliCompressSync(readFileSync(fileFor(path))).length));
  };
  const [wasm, js] = [bytes(".wasm"), bytes(".js")];
  return { wasm, js, total: wasm + js };
}

/** @type {import("./index.js").Measure} */
export async function size(context) {
  const names = [...context.entries];
  const available = context.options.build ? existsSync(COUNTER.source) : isBuilt(COUNTER.name);
  if (names.includes("hence") && available) names.push(await ensureBuilt(COUNTER, context.options));

  /** @type {Record<string, Awaited<ReturnType<typeof measurePage>>>} */
  const data = {};
  for (const name of names) data[name] = await measurePage(context, name);

  const parts = /** @type {const} */ (["wasm", "js", "total"]);
  const rows = parts.map((part) => [part, ...names.map((name) => figure(data[name][part] / 1024))]);
  return {
    data,
    charts: { size: chart(context.entries, (name) => data[name].total / 1024) },
    tables: [table("Size with brotli, KB", [["", ...names], ...rows])],
    targets: [
      {
        name: "size of the counter",
        value: ratio(data.counter?.total, 1024),
        limit: 22,
        unit: " KB",
      },
      {
        name: "size of the keyed table",
        value: ratio(data.hence?.total, 1024),
        limit: 28,
        unit: " KB",
      },
    ],
  };
}
