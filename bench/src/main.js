// Builds, starts the server and the browser, runs the chosen measures and reports.
import { mkdirSync, writeFileSync } from "node:fs";
import { availableParallelism, cpus, loadavg } from "node:os";
import { dirname, join } from "node:path";
import { launch, Tab } from "./browser.js";
import { ensureBuilt } from "./entries.js";
import { SELF_CONTAINED } from "./measures/index.js";
import { parseOptions, RESULTS, SUMMARY, usage } from "./options.js";
import { profile } from "./profile.js";
import { targetTable, verdict } from "./report.js";
import { serve } from "./server.js";
import { updateSummary } from "./summary.js";

/** @typedef {import("./measures/index.js").Context} Context */

/** @param {Context} context */
async function runProfiles(context) {
  mkdirSync(RESULTS, { recursive: true });
  for (const name of context.entries) {
    for (const operation of context.options.profiled) {
      console.log(
        await profile(
          context,
          name,
          operation,
          join(RESULTS, `${name}-${operation.name}.cpuprofile`),
        ),
      );
    }
  }
}

/** @param {Context} context */
async function runMeasures(context) {
  const { measures, samples, quick, fresh, throttle, json, summary } = context.options;
  const started = new Date();
  const machine = {
    chromium: context.browser.version(),
    cpu: cpus()[0]?.model,
    cores: availableParallelism(),
    loadAtStart: loadavg()[0],
  };
  console.log(
    `Chromium ${machine.chromium}, ${machine.cores} cores of ${machine.cpu}, load ${machine.loadAtStart}`,
  );

  /** @type {Record<string, unknown>} */
  const results = {};
  /** @type {import("./report.js").Target[]} */
  const targets = [];
  mkdirSync(dirname(json), { recursive: true });
  for (const { name, run } of measures) {
    console.error(`\nMeasuring ${name}`);
    const result = await run(context);
    console.log(result.tables.join("\n"));
    results[name] = result.data;
    targets.push(...result.targets);
    // Saved after every measure, so that a failure in a later one loses nothing.
    const judged = targets.map((target) => ({ ...target, verdict: verdict(target) }));
    const report = {
      started,
      machine,
      settings: { samples, quick, fresh, throttle },
      ...results,
      targets: judged,
    };
    writeFileSync(json, `${JSON.stringify(report, null, 2)}\n`);
    if (summary && result.charts) updateSummary(SUMMARY, machine, result.charts);
  }
  if (context.entries.includes("hence") && targets.length) console.log(targetTable(targets));
  console.error(
    `\nTook ${Math.round((Date.now() - started.getTime()) / 1000)} s. Every sample is in ${json}`,
  );
}

/** @param {string[]} args */
export async function main(args) {
  const options = parseOptions(args);
  if (options.help) return console.log(usage());

  const symbols = options.profiled.length > 0;
  const entries = [];
  const opensEntries = symbols || options.measures.some(({ run }) => !SELF_CONTAINED.includes(run));
  for (const entry of options.entries) {
    entries.push(
      opensEntries ? await ensureBuilt(entry, { symbols, build: options.build }) : entry.name,
    );
  }
  if (options.buildOnly) return;

  const browser = await launch();
  const { origin, close } = await serve();
  /** @type {Context["open"]} */
  const open = async (name, ready) => {
    const tab = await Tab.blank(browser, name);
    await tab.load(`${origin}/${name}/`, ready);
    return tab;
  };
  try {
    await (symbols ? runProfiles : runMeasures)({ options, entries, browser, origin, open });
  } finally {
    await browser.close();
    close();
  }
}
