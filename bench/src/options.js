// The command line.
import { join, resolve } from "node:path";
import { parseArgs } from "node:util";
import { BENCH } from "./commands.js";
import { baseline, ENTRIES } from "./entries.js";
import { MEASURES } from "./measures/index.js";
import { OPERATIONS } from "./operations.js";

export const RESULTS = join(BENCH, "results");
export const SUMMARY = join(BENCH, "results.json");
const SAMPLES = { full: 8, quick: 5, profile: 20 };

/** @param {{ name: string }[]} items */
const names = (items) => items.map(({ name }) => name).join(",");
const measures = () => Object.entries(MEASURES).map(([name, run]) => ({ name, run }));

export const usage = () => `Usage: cargo xtask bench [options]

  --entries LIST    ${names(ENTRIES)}
  --baseline DIR    also measure this built copy of examples/bench, as the entry "baseline"
  --ops LIST        ${names(OPERATIONS)}
  --measures LIST   ${names(measures())} (with --ops or --quick, the default is speed)
  --workloads TEXT  of the growth measure, only those with this in their name
  --samples N       samples of each operation (${SAMPLES.full}; ${SAMPLES.quick} with --quick, ${SAMPLES.profile} with --profile)
  --quick           script CPU time only, unthrottled; the default entries are plain,hence
  --profile OP      save and summarise a CPU profile; the default entry is hence
  --fresh           a new, warmed-up page for every sample (about three times slower)
  --no-throttle     run every operation at full speed
  --no-build        measure the last builds, even if stale
  --build-only      build the entries and stop
  --summary         also update bench/results.json, which the gallery draws
  --json FILE       where the results go (bench/results/latest.json)`;

/**
 * @template {{ name: string }} T
 * @param {string} kind
 * @param {T[]} all
 * @param {string | undefined} list comma-separated names; everything if undefined
 */
function choose(kind, all, list) {
  if (list === undefined) return all;
  const chosen = list.split(",").map((name) => name.trim().toLowerCase());
  const unknown = chosen.find((name) => !all.some((item) => item.name === name));
  if (unknown !== undefined)
    throw new Error(`unknown ${kind} "${unknown}"; choose from ${names(all)}`);
  return all.filter(({ name }) => chosen.includes(name));
}

/**
 * @typedef {object} Options
 * @property {import("./entries.js").Entry[]} entries
 * @property {import("./operations.js").Operation[]} operations
 * @property {import("./operations.js").Operation[]} profiled
 * @property {{ name: string, run: import("./measures/index.js").Measure }[]} measures
 * @property {string} workloads
 * @property {number} samples
 * @property {boolean} quick
 * @property {boolean} fresh
 * @property {boolean} throttle
 * @property {boolean} build
 * @property {boolean} buildOnly
 * @property {boolean} summary
 * @property {boolean} help
 * @property {string} json
 */

/**
 * @param {string[]} args
 * @returns {Options}
 */
export function parseOptions(args) {
  const text = /** @type {const} */ ({ type: "string" });
  const flag = /** @type {const} */ ({ type: "boolean" });
  const { values } = parseArgs({
    args,
    options: {
      entries: text,
      baseline: text,
      ops: text,
      measures: text,
      workloads: text,
      samples: text,
      profile: text,
      json: text,
      quick: flag,
      fresh: flag,
      "no-throttle": flag,
      "no-build": flag,
      "build-only": flag,
      summary: flag,
      help: { ...flag, short: "h" },
    },
  });
  const { quick = false, profile } = values;
  const samples = Number(values.samples ?? SAMPLES[profile ? "profile" : quick ? "quick" : "full"]);
  if (!Number.isInteger(samples) || samples < 1) {
    throw new Error(`--samples takes a whole number from 1, not "${values.samples}"`);
  }
  const partial = ["entries", "ops", "quick", "no-throttle", "profile"].find((it) => it in values);
  if (values.summary && partial) {
    throw new Error(`--summary needs every entry and operation in full, so leave out --${partial}`);
  }
  if (values.summary && values.baseline) {
    throw new Error("--summary records the published entries only, so leave out --baseline");
  }
  const entries = choose(
    "entry",
    ENTRIES,
    values.entries ?? (profile ? "hence" : quick ? "plain,hence" : undefined),
  );
  return {
    entries: values.baseline ? [...entries, baseline(resolve(values.baseline))] : entries,
    operations: choose("operation", OPERATIONS, values.ops),
    profiled: profile === undefined ? [] : choose("operation", OPERATIONS, profile),
    measures: choose(
      "measure",
      measures(),
      values.measures ?? (quick || values.ops ? "speed" : undefined),
    ),
    workloads: values.workloads ?? "",
    samples,
    quick,
    fresh: !!values.fresh,
    throttle: !quick && !values["no-throttle"],
    build: !values["no-build"],
    buildOnly: !!values["build-only"],
    summary: !!values.summary,
    help: !!values.help,
    json: resolve(values.json ?? join(RESULTS, "latest.json")),
  };
}
