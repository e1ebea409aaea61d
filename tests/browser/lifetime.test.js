// Unmounting, batching, leaks and limits, on the fixture 'cases'.

import assert from 'node:assert/strict';
import { once } from 'node:events';
import { createServer } from 'node:http';
import { test } from 'node:test';
import { expectText } from '#support';
import { openCases, show } from './cases.js';

for (const how of ['its parent drops it', 'its root unmounts']) {
  test(`a component's request is aborted and its actions are dropped when ${how}`, async (t) => {
    const server = createServer().listen(0, '127.0.0.1');
    t.after(() => server.close().closeAllConnections());
    await once(server, 'listening');
    const page = await openCases(t);
    await page.evaluate((url) => {
      window.hooks.keep = (send) => (window.send = send);
      window.hooks.fetch = () => {
        const request = new AbortController();
        fetch(url, { signal: request.signal }).catch((error) => window.log.push(error.name));
        return () => request.abort();
      };
    }, `http://127.0.0.1:${server.address().port}/`);
    await page.show('request');
    await page.evaluate(() => window.send());
    await page.expectLog(['late', 'late update']);

    const [[, response]] = await Promise.all([once(server, 'request'), page.click('button')]);
    const closed = once(response, 'close');
    await (how.includes('root') ? page.evaluate(() => window.app.unmount()) : page.show('nothing'));
    await closed;
    await page.evaluate(() => window.send());
    await page.nextFrame();
    await page.expectLog(['start', 'AbortError']);
  });
}

test('three updates in one handler apply in order, in one render', async (t) => {
  const page = await show(t, 'batch');
  await page.click('button');
  await page.expectLog(['render 1', 'render 23']);
});

/** What the page holds on to, after a collection. */
async function holdings(page) {
  const devtools = await page.context().newCDPSession(page);
  await page.nextFrame();
  for (let pass = 0; pass < 2; pass++) await devtools.send('HeapProfiler.collectGarbage');
  const { nodes, jsEventListeners } = await devtools.send('Memory.getDOMCounters');
  const { usedSize } = await devtools.send('Runtime.getHeapUsage');
  // Rust's handlers live here. A leak of 8 bytes a turn would add a page to it.
  const wasmBytes = await page.evaluate(() => window.wasm.memory.buffer.byteLength);
  return { exact: { nodes, jsEventListeners, wasmBytes }, jsBytes: usedSize };
}

/** Runs in the page, and lets it have its frames. */
async function churn([from, to, remounts]) {
  for (let turn = from; turn < to; turn++) {
    if (remounts) {
      window.app?.unmount();
      window.app?.free();
    }
    if (remounts || !window.app) window.app = new window.cases.App('#root');
    window.app.show('churn', { turn });
    if (turn % 500 === 0) await new Promise((done) => setTimeout(done));
  }
}

// The engine keeps a WeakMap's table as large as it ever was between two collections, and when
// those come is chance. So every batch of turns, like the warm-up, ends with one.
const BATCH = 2000;

async function holdingsAfter(page, turns, remounts) {
  const devtools = await page.context().newCDPSession(page);
  for (let from = 0; from < turns; from += BATCH) {
    await page.evaluate(churn, [from, from + BATCH, remounts]);
    await devtools.send('HeapProfiler.collectGarbage');
  }
  await page.evaluate(() => new Promise((done) => setTimeout(done, 150)));
  return holdings(page);
}

for (const [name, count, remounts] of [['100,000 renders', 100_000, false], ['10,000 mounts', 10_000, true]]) {
  test(`${name} leave nodes, listeners and both heaps flat`, async (t) => {
    const page = await openCases(t);
    const before = await holdingsAfter(page, BATCH, remounts);
    const after = await holdingsAfter(page, count, remounts);
    assert.deepEqual(after.exact, before.exact);
    // The engine's compiled code is in this figure, so it is not exact.
    assert(after.jsBytes - before.jsBytes < 300_000, `JavaScript's heap grew by ${after.jsBytes - before.jsBytes}`);
    await page.click('button');
    await page.expectLog([`${count - 1}`.padStart(7, '0')]);
  });
}

for (const layout of [false, true]) {
  test(`${layout ? 'a layout effect' : 'an effect'} that always sets state is stopped`, async (t) => {
    const page = await show(t, 'runaway', { layout }, { expectErrors: [/<Runaway> was stopped after 100 updates/] });
    await expectText(page.locator('button'), '100');
    await page.click('button');
    await page.expectLog(['alive']);
  });
}

test('100,000 siblings render, hear events and clear', async (t) => {
  const page = await openCases(t);
  const seen = await page.$eval('#root', (root) => {
    root.hidden = true;
    const app = new window.cases.App(root);
    app.show('siblings', { count: 100_000 });
    const list = root.firstChild;
    const count = list.children.length;
    list.lastChild.click();
    app.show('siblings', { count: 0 });
    return [count, list.childNodes.length];
  });
  assert.deepEqual(seen, [100_000, 0]);
  await page.expectLog(['99999']);
});

test('components nested 1,000 deep render, update and unmount', async (t) => {
  const page = await show(t, 'nested', { depth: 1000, text: 'a' });
  await page.update({ depth: 1000, text: 'b' });
  await page.evaluate(() => document.querySelector('button').click());
  assert.equal(await page.textContent('#root'), 'b');
  await page.expectLog(['deep']);
  await page.evaluate(() => window.app.unmount());
  assert.equal(await page.innerHTML('#root'), '');
});

test('endless nesting ends in an error that names the component, and fails only its root', async (t) => {
  const page = await openCases(t, { expectErrors: [/<Nested> is nested more than 2000/] });
  await page.evaluate(() => new window.cases.App('#second').show('counter', {}));
  await page.show('nested', { depth: 1e9 });
  assert.equal(await page.textContent('#root'), 'Something went wrong.');
  await page.click('#second button');
  await expectText(page.locator('#second'), '1');
});
