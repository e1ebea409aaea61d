// Ten times the size may cost the DOM host at most fifteen times the operations. They are counted, not
// timed: each block of its JavaScript that runs, and each step through a list of nodes, a set or a map.

import assert from 'node:assert/strict';
import { test } from 'node:test';
import { openCases } from './cases.js';

/** Runs in the page. Mounts a view, clicks each row in a commit of its own, and unmounts. */
function live([view, size]) {
  let steps = 0;
  const prototypes = [[], new Set(), new Map()].map((collection) => Object.getPrototypeOf(collection.values()));
  const originals = prototypes.map(({ next }) => next);
  prototypes.forEach((prototype, index) => {
    prototype.next = function () {
      steps++;
      return originals[index].call(this);
    };
  });
  const app = new window.cases.App('#root');
  app.show(view, { size });
  document.querySelectorAll('b').forEach((row) => row.click());
  const flipped = document.querySelectorAll('i').length;
  app.unmount();
  prototypes.forEach((prototype, index) => (prototype.next = originals[index]));
  return { steps, flipped };
}

for (const view of ['rows-beside-text', 'texts-and-rows', 'boundaries', 'portals', 'late-portals', 'spreads-in-boundaries']) {
  test(`the host's work grows with the size: ${view}`, async (t) => {
    let devtools;
    const prepare = async (page) => {
      devtools = await page.context().newCDPSession(page);
      await devtools.send('Profiler.enable');
      await devtools.send('Profiler.startPreciseCoverage', { callCount: true, detailed: true });
    };
    const page = await openCases(t, { prepare });
    const costs = [];
    for (const size of [1, 50, 500]) {
      const { steps, flipped } = await page.evaluate(live, [view, size]);
      const { result } = await devtools.send('Profiler.takePreciseCoverage');
      const blocks = result.filter(({ url }) => url.includes('/snippets/hence-dom')).flatMap((it) => it.functions).flatMap((it) => it.ranges);
      assert(flipped === size && blocks.length > 0);
      costs.push(blocks.reduce((sum, { count }) => sum + count, steps));
    }
    assert(costs[2] <= 15 * costs[1], `${costs[1]} operations, then ${costs[2]}`);
  });
}
