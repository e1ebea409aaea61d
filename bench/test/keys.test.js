import assert from "node:assert/strict";
import { test } from "node:test";
import { FRAME_MARK, schedule, timeKeys } from "../src/keys.js";

const WORDS = ["stone", "storm", "marsh"];

test("a seed gives one schedule: quick bursts with Backspaces, and pauses between them", () => {
  const keys = schedule(WORDS, 20, 1);
  assert.deepEqual(keys, schedule(WORDS, 20, 1));
  assert.notDeepEqual(keys, schedule(WORDS, 20, 2));
  assert.equal(keys.filter(({ endsBurst }) => endsBurst).length, 20);
  assert(keys.some(({ key }) => key === "Backspace"));
  for (const [index, { key, at, value }] of keys.slice(1).entries()) {
    const before = keys[index];
    const gap = at - before.at;
    assert(before.endsBurst ? gap >= 2_000 : gap >= 100 && gap <= 200, `a gap of ${gap} ms`);
    assert.notEqual(value, before.value);
    assert.equal(value, key === "Backspace" ? before.value.slice(0, -1) : before.value + key);
  }
});

const KEYS = [{ value: "a" }, { value: "ab" }];
const commit = (ms, pid = 1) => ({ name: "Commit", pid, tid: 1, ts: 1000 * ms, dur: 1000 });
const frame = (ms, ages, value, query) => ({
  ...commit(ms),
  name: "TimeStamp",
  args: { data: { message: FRAME_MARK + JSON.stringify({ ages, value, query }) } },
});

test("a key is timed from its timestamp to the commit of its own page's frame", () => {
  const trace = [commit(90), frame(100, [10], "a", ""), commit(101, 2), commit(104)];
  trace.push(frame(300, [50], "ab", "a"), commit(302), frame(900, [], "ab", "ab"), commit(949));
  assert.deepEqual(timeKeys(trace, KEYS), [
    { field: 15, rows: 860 },
    { field: 53, rows: 700 },
  ]);
});

test("a frame whose field lacks the character does not count", () => {
  const trace = [frame(100, [10], "", ""), commit(104), frame(300, [50], "ab", "ab"), commit(302)];
  assert.equal(timeKeys(trace, KEYS)[0].field, 213);
});

test("a lost key, or rows that never come, fail the run", () => {
  assert.throws(() => timeKeys([frame(9, [1], "a", "a"), commit(10)], KEYS), /took 1 of 2 keys/);
  assert.throws(() => timeKeys([frame(9, [2, 1], "ab", "a"), commit(10)], KEYS), /no frame shows/);
});
