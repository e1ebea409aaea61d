// Reads the times of one click from a Chrome trace, as js-framework-benchmark does.

/**
 * @typedef {object} TraceEvent
 * @property {string} name
 * @property {number} pid
 * @property {number} tid
 * @property {number} ts start, µs
 * @property {number} [dur] wall time, µs
 * @property {number} [tdur] thread CPU time, µs
 * @property {{ data?: { type?: string, message?: string } }} [args]
 *
 * @typedef {object} Timing in milliseconds
 * @property {number} script wall time in script, with the DOM calls and garbage collection inside it
 * @property {number} cpu the same spans in thread CPU time, which other processes disturb far less
 * @property {number} total from the click to the commit of the frame that shows its result
 */

export const TRACE_CATEGORIES = ["devtools.timeline", "disabled-by-default-devtools.timeline"];
/** Script that calls `console.timeStamp` with this is the harness's, and is not counted. */
export const HARNESS_MARK = "harness";

const SCRIPT = new Set([
  "FunctionCall",
  "TimerFire",
  "FireAnimationFrame",
  "FireIdleCallback",
  "RunMicrotasks",
]);

/** @param {TraceEvent} event */
const end = (event) => event.ts + (event.dur ?? 0);
/** @param {TraceEvent} event */
const isClick = (event) => event.name === "EventDispatch" && event.args?.data?.type === "click";

/** @param {TraceEvent[]} events in order of start */
function outermost(events) {
  let covered = -Infinity;
  return events.filter((event) => {
    if (event.ts < covered) return false;
    covered = end(event);
    return true;
  });
}

/**
 * @param {TraceEvent[]} trace
 * @returns {Timing}
 */
export function timeClick(trace) {
  const sorted = trace.toSorted((a, b) => a.ts - b.ts || end(b) - end(a));
  const click = sorted.find(isClick);
  if (!click) throw new Error("the trace holds no click");
  const events = sorted.filter(
    ({ pid, tid, ts }) => pid === click.pid && tid === click.tid && ts >= click.ts,
  );

  const marks = events.filter(
    (event) => event.name === "TimeStamp" && event.args?.data?.message === HARNESS_MARK,
  );
  const scripts = outermost(
    events.filter((event) => isClick(event) || SCRIPT.has(event.name)),
  ).filter((event) => !marks.some(({ ts }) => event.ts <= ts && ts <= end(event)));
  const layouts = events.filter((event) => event.name === "Layout");
  const workDone = Math.max(...scripts.map(end), ...layouts.map(end));
  const commits = events.filter((event) => event.name === "Commit");
  const commit = commits.find((event) => event.ts >= workDone) ?? commits.at(-1);
  if (!commit) throw new Error("the trace holds no frame after the click");

  const counted = scripts.filter((event) => event.ts < end(commit));
  return {
    script: counted.reduce((sum, event) => sum + (event.dur ?? 0), 0) / 1000,
    cpu: counted.reduce((sum, event) => sum + (event.tdur ?? event.dur ?? 0), 0) / 1000,
    total: (end(commit) - click.ts) / 1000,
  };
}
