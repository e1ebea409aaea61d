// Rendering the table to a string on a server. Each entry is a process that waits for its turn.
import { spawn } from "node:child_process";
import { join, resolve } from "node:path";
import { createInterface } from "node:readline";
import * as esbuild from "esbuild";
import { BENCH, run } from "../commands.js";
import { ratio, table, withSpread } from "../report.js";
import { interleave, mapValues, summarise } from "../stats.js";

const RUST = ["hence", "leptos", "yew"];
const SIZES = [1_000, 10_000];
/** A sample renders this many rows in all, whatever the size of the table. */
const ROWS_A_SAMPLE = 100_000;
const TARGET = resolve(BENCH, process.env.CARGO_TARGET_DIR ?? "target");
const REACT = join(BENCH, "dist/server/react.cjs");

/** @param {string[]} names */
async function build(names) {
  const features = RUST.filter((name) => names.includes(name)).join(",");
  if (features) {
    await run("cargo", ["build", "--release", "-p", "server-render", "--features", features], BENCH);
  }
  await esbuild.build({
    entryPoints: [join(BENCH, "server/react.jsx")],
    outfile: REACT,
    bundle: true,
    platform: "node",
    jsx: "automatic",
    define: { "process.env.NODE_ENV": '"production"' },
  });
}

/** @param {string} name */
function start(name) {
  const [program, ...args] =
    name === "react" ? [process.execPath, REACT] : [join(TARGET, "release", name)];
  const child = spawn(program, args, { stdio: ["pipe", "pipe", "inherit"] });
  const lines = createInterface({ input: child.stdout })[Symbol.asyncIterator]();
  return {
    stop: () => child.kill(),
    /** @type {(rows: number, renders: number) => Promise<string>} */
    async ask(rows, renders) {
      child.stdin.write(`${rows} ${renders}\n`);
      const { value, done } = await lines.next();
      if (done) throw new Error(`${name}'s server entry has stopped`);
      return value;
    },
  };
}

/**
 * Runs in the page. Markers and the order of attributes may differ; nothing else may.
 * @param {{ html: string, count: number }} served
 */
function isTheTable({ html, count }) {
  const rows = [...new DOMParser().parseFromString(html, "text/html").querySelectorAll("tbody > tr")];
  const shape =
    "td.col-md-1 + td.col-md-4:has(> a) + td.col-md-1:has(> a > span.glyphicon-remove[aria-hidden=true]) + td.col-md-6";
  const isRight = (/** @type {Element} */ row, /** @type {number} */ id) =>
    row.textContent === `${id}pretty ${id % 10 ? "red" : "<&>"} table ${id}` &&
    row.className === (id === 2 ? "danger" : "") &&
    row.querySelector(shape);
  return rows.length === count && rows.every((row, index) => isRight(row, index + 1));
}

/** @type {import("./index.js").Measure} */
export async function server({ browser, entries, options }) {
  const names = [...RUST, "react"].filter((name) => entries.includes(name));
  if (!names.length) return { data: {}, tables: [], targets: [] };
  if (options.build) await build(names);
  const servers = Object.fromEntries(names.map((name) => [name, start(name)]));
  const page = await browser.newPage();
  try {
    for (const name of names) {
      const served = { html: await servers[name].ask(SIZES[0], 0), count: SIZES[0] };
      if (!(await page.evaluate(isTheTable, served))) throw new Error(`${name} renders a wrong table`);
    }
    /** @param {string} subject */
    const sample = async (subject) => {
      const [name, rows] = subject.split(" ");
      return Number(await servers[name].ask(+rows, ROWS_A_SAMPLE / +rows));
    };
    const subjects = names.flatMap((name) => SIZES.map((rows) => `${name} ${rows}`));
    await interleave(subjects, 2, sample);
    return report(names, mapValues(await interleave(subjects, 2 * options.samples, sample), summarise));
  } finally {
    for (const name of names) servers[name].stop();
    await page.close();
  }
}

/**
 * @param {string[]} names
 * @param {Record<string, import("../stats.js").Summary>} data
 */
function report(names, data) {
  const time = (/** @type {string} */ name, rows = SIZES[0]) => data[`${name} ${rows}`]?.median;
  /** @type {(peer: string, limit: number) => import("../report.js").Target} */
  const beside = (peer, limit) => {
    const value = ratio(time("hence"), time(peer));
    return { name: `server render over ${peer}'s`, value, limit, unit: "×" };
  };
  const rows = SIZES.map((size) => [
    `${size.toLocaleString("en")} rows`,
    ...names.map((name) => withSpread(data[`${name} ${size}`])),
  ]);
  const growth = ratio(time("hence", SIZES[1]), time("hence"));
  return {
    data,
    tables: [table("A server render, ms", [["", ...names], ...rows])],
    targets: [
      beside("react", 0.2),
      beside("leptos", 1),
      beside("yew", 1),
      // Linear is 10; the rest is room for caches.
      { name: "server render, 10,000 rows over 1,000", value: growth, limit: 12, unit: "×" },
    ],
  };
}
