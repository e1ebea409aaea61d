// Renders in the background, and content that is hidden, on the fixture 'cases'.
// xtask: browser firefox webkit

import assert from 'node:assert/strict';
import { test } from 'node:test';
import { eventually } from '#support';
import { show } from './cases.js';

test('a key is handled in the middle of a slow render, and abandons it', async (t) => {
  const page = await show(t, 'filter');
  await page.expectLog(["results for ''"]);
  await page.click('input');
  await page.keyboard.type('a');
  await page.expectLog(["rendering 'a'"]);
  assert.deepEqual(await page.read('output', 'textContent'), ['stale']);
  assert.deepEqual(new Set(await page.read('p', 'textContent')), new Set(['']));
  await page.keyboard.type('b');
  await page.expectLog(["results for 'ab'"]);
  assert.deepEqual(await page.read('output', 'textContent'), ['fresh']);
  assert.deepEqual(new Set(await page.read('p', 'textContent')), new Set(['ab']));
});

for (const [view, standIn] of [['suspended', 'wait'], ['activity', '']]) {
  test(`${view} content keeps its scroll position, modal state and frames`, async (t) => {
    const page = await show(t, view, { hidden: false });
    await page.nextFrame();
    await page.evaluate(() => {
      document.querySelector('#scroller').scrollTop = 30;
      document.querySelector('dialog').showModal();
      document.querySelector('iframe').contentWindow.mark = 'kept';
    });
    await page.update({ hidden: true });
    await page.nextFrame();
    assert.deepEqual(await page.read('#root', 'innerText'), [standIn]);
    assert.deepEqual(await page.read('#root > *', 'offsetHeight'), [0, 0, 0]);

    await page.update({ hidden: false });
    const inspect = () => [
      document.querySelector('#root').firstChild.data,
      document.querySelector('#scroller').scrollTop,
      document.querySelector('dialog').matches(':modal'),
      document.querySelector('iframe').contentWindow.mark,
    ];
    await eventually(async () => assert.deepEqual(await page.evaluate(inspect), ['text', 30, true, 'kept']));
  });
}
