// Drives the fixture in tests/apps/cases, whose views are shown by name.

import assert from 'node:assert/strict';
import { eventually, open } from '#support';

/** Opens the fixture with nothing mounted, and gives the page the methods below. */
export async function openCases(t, options) {
  return withViews(await open(t, 'cases', options));
}

/** Opens the fixture with one view mounted in `#root`. */
export async function show(t, view, props, options) {
  const page = await openCases(t, options);
  await page.show(view, props);
  return page;
}

export function withViews(page) {
  let current;
  return Object.assign(page, {
    /** Renders a view in `#root`, through the root `window.app`. */
    show(view, props = {}) {
      current = view;
      return page.evaluate(
        ([name, props]) => (window.app ??= new window.cases.App('#root')).show(name, props),
        [view, props],
      );
    },
    /** Renders the same view with new props. */
    update: (props) => page.show(current, props),
    /** Returns what the views have recorded, and forgets it. */
    takeLog: () => page.evaluate(() => window.log.splice(0)),
    async expectLog(expected) {
      await eventually(async () => assert.deepEqual(await page.evaluate(() => window.log), expected));
      await page.takeLog();
    },
    /** Reads a property of each element that matches. */
    read: (selector, name) => page.$$eval(selector, (nodes, name) => nodes.map((node) => node[name]), name),
    /** Waits until a frame has been shown, and the timers that were due have run. */
    nextFrame: () => page.evaluate(() => new Promise((done) => requestAnimationFrame(() => setTimeout(done)))),
  });
}
