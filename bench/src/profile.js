// A CPU profile of one operation, summed over many clicks.
import { writeFileSync } from "node:fs";
import { figure, table } from "./report.js";
import { sum } from "./stats.js";
import { Table } from "./table.js";

/**
 * @typedef {{ id: number, callFrame: { functionName: string, url: string }, children?: number[] }} ProfileNode
 * @typedef {{ nodes: ProfileNode[], samples?: number[], timeDeltas?: number[] }} Profile
 */

const INTERVAL_MICROSECONDS = 100;
const SHOWN = 30;
/** Waiting, and the browser's own work outside script: style, layout and paint. */
const NOT_SCRIPT = new Set(["(idle)", "(program)", "(root)"]);

/**
 * Keeps the samples from the app's first to its last, which drops the harness's script and the
 * garbage collection that layout causes afterwards.
 * @param {Profile} profile
 * @returns {Profile}
 */
function trimToApp({ nodes, samples = [], timeDeltas = [] }) {
  // Parents come before their children.
  const inApp = new Set();
  for (const { id, callFrame, children = [] } of nodes) {
    if (!inApp.has(id) && !callFrame.url.startsWith("http")) continue;
    for (const member of [id, ...children]) inApp.add(member);
  }
  const first = samples.findIndex((id) => inApp.has(id));
  const end = samples.findLastIndex((id) => inApp.has(id)) + 1;
  const deltas = timeDeltas
    .slice(first, end)
    .map((delta, i) => (i ? delta : INTERVAL_MICROSECONDS));
  return { nodes, samples: samples.slice(first, end), timeDeltas: deltas };
}

/**
 * Joins profiles end to end, with one node for each call path.
 * @param {Profile[]} profiles
 */
function mergeProfiles(profiles) {
  /** @type {Map<string, Required<ProfileNode>>} */
  const merged = new Map();
  const samples = profiles.flatMap(({ nodes, samples = [] }) => {
    const byId = new Map(nodes.map((node) => [node.id, node]));
    /** @type {Map<number, number>} */
    const mergedIds = new Map();
    /** @type {(node: ProfileNode, parent?: Required<ProfileNode>) => void} */
    const visit = ({ id, callFrame, children = [] }, parent) => {
      const path = JSON.stringify([parent?.id, callFrame]);
      let node = merged.get(path);
      if (!node) {
        node = { id: merged.size + 1, callFrame, children: [] };
        merged.set(path, node);
        parent?.children.push(node.id);
      }
      mergedIds.set(id, node.id);
      for (const child of children) visit(/** @type {ProfileNode} */ (byId.get(child)), node);
    };
    visit(nodes[0]);
    return samples.map((id) => mergedIds.get(id) ?? 1);
  });
  const timeDeltas = profiles.flatMap(({ timeDeltas = [] }) => timeDeltas);
  return {
    nodes: [...merged.values()],
    samples,
    timeDeltas,
    startTime: 0,
    endTime: sum(timeDeltas),
  };
}

/**
 * Milliseconds of self time by function, longest first.
 * @param {ReturnType<typeof mergeProfiles>} profile
 */
function selfTimes({ nodes, samples, timeDeltas }) {
  /** @type {Map<string, number>} */
  const times = new Map();
  for (const [i, id] of samples.entries()) {
    const { functionName, url } = nodes[id - 1].callFrame;
    if (NOT_SCRIPT.has(functionName)) continue;
    const name = (functionName || "(anonymous)")
      .replace(/::h[0-9a-f]{16}$|\[[0-9a-f]{8,16}\]/g, "")
      .slice(0, 110);
    const label = url ? `${name} (${url.split("/").at(-1)})` : name;
    // A sample lasts until the next one.
    times.set(label, (times.get(label) ?? 0) + (timeDeltas[i + 1] ?? 0) / 1000);
  }
  return [...times].sort(([, a], [, b]) => b - a);
}

/**
 * Saves the profile to `file`, and returns its summary.
 * @param {import("./measures/index.js").Context} context
 * @param {string} name
 * @param {import("./operations.js").Operation} operation
 * @param {string} file
 */
export async function profile(context, name, operation, file) {
  const page = await Table.open(context, name);
  const { tab } = page;
  await page.perform(operation.warmUp);
  await tab.devtools.send("Profiler.enable");
  await tab.devtools.send("Profiler.setSamplingInterval", { interval: INTERVAL_MICROSECONDS });

  const clicks = Math.ceil(context.options.samples * operation.share);
  const profiles = [];
  for (let round = 0; round < clicks; round++) {
    await page.perform(operation.prepare);
    const stopped = await page.checked(operation.action(round), async (selector) => {
      const click = await tab.aim(selector);
      await tab.collectGarbage();
      await tab.devtools.send("Profiler.start");
      await click();
      return tab.devtools.send("Profiler.stop");
    });
    profiles.push(trimToApp(stopped.profile));
  }
  await tab.close();

  const merged = mergeProfiles(profiles);
  writeFileSync(file, JSON.stringify(merged));
  const times = selfTimes(merged);
  const total = sum(times.map(([, time]) => time));
  return table(
    `${name}, ${operation.name}: ${figure(total / clicks)} ms a click over ${clicks} clicks (${file})`,
    [
      ["function", "self, ms a click", "share"],
      ...times
        .slice(0, SHOWN)
        .map(([label, time]) => [
          label,
          (time / clicks).toFixed(3),
          `${figure((100 * time) / total)}%`,
        ]),
    ],
  );
}
