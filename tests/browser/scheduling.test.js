// The page paints and takes input whatever work is going on, on the fixture 'cases'.

import assert from 'node:assert/strict';
import { test } from 'node:test';
import { eventually, expectText } from '#support';
import { openCases, show } from './cases.js';

// A frozen page answers nothing, and not every call to it has a time limit of its own.
const LIMIT = { timeout: 120_000 };

const LOOPS = ['interval', 'effects', 'transition', 'self-waking', 'no sleep', 'promises', 'other executor'];

/** Opens the fixture, and keeps its warnings in `page.warnings`. */
async function openWatched(t, options) {
  const page = await openCases(t, options);
  page.warnings = [];
  page.on('console', (message) => message.type() === 'warning' && page.warnings.push(message.text()));
  return page;
}

/** Replaces what runs in the two roots. */
function run(page, first, second = [], cost = 0) {
  return page.evaluate(
    ([lists, cost]) => {
      for (const app of window.apps ?? []) app.unmount();
      window.apps = ['#root', '#second'].map((selector) => new window.cases.App(selector));
      window.apps.forEach((app, index) => app.show('busy', { loops: lists[index], cost }));
    },
    [[first, second], cost],
  );
}

/** Uses the real mouse and keyboard, waits for frames, and checks that every loop still goes on. */
async function expectLive(page) {
  const counts = async () => (await page.read('p', 'textContent')).map(Number);
  const before = await counts();
  const { x, y } = await page.$eval('#root button', (button) => {
    button.previousSibling.focus();
    return button.getBoundingClientRect().toJSON();
  });
  await page.keyboard.type('a');
  await page.mouse.click(x + 5, y + 5);
  await page.nextFrame();
  await expectText(page.locator('#root output'), 'a1');
  await eventually(async () => {
    const after = await counts();
    assert(after.every((count, index) => count > before[index] + 1), `${before} became ${after}`);
  });
}

test('no loop keeps the page from painting and taking input, however slow its render', LIMIT, async (t) => {
  const page = await openWatched(t);
  for (const loop of LOOPS) {
    await t.test(loop, async () => {
      await run(page, [loop], [], loop === 'interval' || loop === 'self-waking' ? 20 : 0);
      await expectLive(page);
    });
  }
  await t.test('two roots that feed each other through a store', async () => {
    await run(page, ['ping'], ['pong']);
    await expectLive(page);
  });
  assert.deepEqual(page.warnings, []);
});

test('nor does any mix of them, in two roots', LIMIT, async (t) => {
  const page = await openWatched(t);
  let state = 13;
  const below = (limit) => (state = (state * 48_271) % (2 ** 31 - 1)) % limit;
  for (let mix = 0; mix < 8; mix++) {
    const roots = [[], []];
    const loops = Array.from({ length: 2 + below(4) }, () => LOOPS[below(LOOPS.length)]);
    for (const loop of below(2) ? [...loops, 'ping', 'pong'] : loops) roots[below(2)].push(loop);
    const cost = below(3);
    await t.test(`${JSON.stringify(roots)} at ${cost} ms`, async () => {
      await run(page, ...roots, cost);
      await expectLive(page);
    });
  }
  assert.deepEqual(page.warnings, []);
});

test('loops that get nowhere are reported once each, by name', LIMIT, async (t) => {
  const page = await openWatched(t);
  for (const [loop, report] of [['reloader', /<Reloader> is in a loop/], ['spinner', /<Spinner> has been in a loop/]]) {
    const reported = page.waitForEvent('console', { timeout: 60_000 });
    await run(page, [loop]);
    await reported;
    await expectLive(page);
    assert.equal(page.warnings.length, 1);
    assert.match(page.warnings.pop(), report);
  }
});

for (const loop of ['doubling effects', 'doubling futures']) {
  test(`${loop} are stopped, and an interval beside them is not`, LIMIT, async (t) => {
    const page = await openCases(t, { expectErrors: [/<Breeder> was stopped/] });
    const reported = page.waitForEvent('console', { timeout: 60_000 });
    await run(page, [loop, 'interval']);
    await reported;
    await expectLive(page);
  });
}

test('sleep waits under another executor', LIMIT, async (t) => {
  const page = await openCases(t);
  await page.clock.install({ time: 0 });
  await page.clock.pauseAt(60_000);
  await page.show('sleeper');
  // Effects wait for a frame, which takes up to 17 ms of this clock.
  for (const [time, woken] of [[99, []], [50, ['100']], [150, []], [50, ['300']], [1000, []]]) {
    await page.clock.runFor(time);
    assert.deepEqual(await page.takeLog(), woken);
  }
});

test('markup that is nested 10,000 deep mounts, updates and unmounts', LIMIT, async (t) => {
  const page = await show(t, 'nothing');
  const texts = await page.$eval('#second', (root) => {
    // Browsers cannot lay out such a depth.
    root.hidden = true;
    const app = new window.cases.App(root);
    const shown = ['a', 'b'].map((text) => (app.show('folded', { depth: 10_000, text }), root.textContent));
    app.unmount();
    return [...shown, root.innerHTML];
  });
  assert.deepEqual(texts, ['a', 'b', '']);
});
