import assert from "node:assert/strict";
import { test } from "node:test";
import { HARNESS_MARK, timeClick } from "../src/trace.js";

const event = (name, start, length, rest) => ({
  name,
  pid: 1,
  tid: 1,
  ts: start * 1000,
  dur: length * 1000,
  tdur: length * 500,
  ...rest,
});
const click = event("EventDispatch", 10, 4, { args: { data: { type: "click" } } });

test("script counts nested and deferred work once, and none of the harness's or another process's", () => {
  const trace = [
    event("FunctionCall", 5, 2),
    event("FunctionCall", 10, 3),
    click,
    event("Commit", 15, 1),
    event("TimerFire", 16, 2),
    event("FunctionCall", 18, 1, { pid: 2 }),
    event("Layout", 20, 5),
    event("Commit", 27, 1),
    event("FireAnimationFrame", 40, 2),
    event("TimeStamp", 41, 0, { args: { data: { message: HARNESS_MARK } } }),
    event("Commit", 43, 1),
  ];
  assert.deepEqual(timeClick(trace), { script: 6, cpu: 3, total: 18 });
});

test("a trace without a click or a frame is refused", () => {
  assert.throws(() => timeClick([event("Commit", 1, 1)]), /no click/);
  assert.throws(() => timeClick([click]), /no frame/);
});
