// Runs the table in `src/cases.rs` in Chromium and natively, each against its own loopback servers.

import assert from 'node:assert/strict';
import { execFile } from 'node:child_process';
import { test } from 'node:test';
import { promisify } from 'node:util';
import { build, expectText, nativeProgram, open, serverUrl, visit } from '#support';
import { startServer } from './server.js';

async function startOrigins(t) {
  const site = await serverUrl();
  return [await startServer(t, site), await startServer(t, site)];
}

async function check(t, json) {
  const outcomes = JSON.parse(json);
  assert(outcomes.length > 0);
  for (const [name, outcome, expected] of outcomes) await t.test(name, () => assert.equal(outcome, expected));
}

test('the cases, in Chromium', async (t) => {
  await build('fetch');
  const [own, other] = await startOrigins(t);
  const page = await visit(t, `${own}/fetch/`, {
    expectErrors: ['Failed to load resource', 'elvish:a'],
    prepare: (page) => page.context().addCookies([{ name: 'visitor', value: '7', url: own }]),
  });
  await check(t, await page.evaluate((other) => globalThis.runCases(other), other));
});

test("a blob, and a relative URL under a scheme of the browser's own, are fetched", async (t) => {
  const page = await open(t, 'fetch');
  assert.equal(await page.evaluate(() => globalThis.fetchText(URL.createObjectURL(new Blob(['é'])))), 'é');
  // As an app's shell does, this gives the page a scheme and answers for it.
  const answer = await page.evaluate(() => {
    document.head.prepend(Object.assign(document.createElement('base'), { href: 'tauri://localhost/app/' }));
    window.fetch = async (url) => new Response(`asked for ${url}`);
    return globalThis.fetchText('notes.txt');
  });
  assert.equal(answer, 'asked for tauri://localhost/app/notes.txt');
});

test('the cases, natively', async (t) => {
  const program = await nativeProgram('fetch-cases');
  await check(t, (await promisify(execFile)(program, await startOrigins(t))).stdout);
});

test('use_window_event calls the latest handler, follows its name and lets go', async (t) => {
  const page = await open(t, 'fetch');
  const heard = page.getByRole('status');
  const devtools = await page.context().newCDPSession(page);
  async function keyListeners() {
    const { result } = await devtools.send('Runtime.evaluate', { expression: 'window' });
    const { listeners } = await devtools.send('DOMDebugger.getEventListeners', { objectId: result.objectId });
    return listeners.map(({ type }) => type).filter((type) => type.startsWith('key'));
  }

  await page.keyboard.press('a');
  await page.keyboard.press('b');
  await expectText(heard, '1:keydown:a 2:keydown:b ');
  await page.getByRole('button', { name: 'Switch' }).click();
  await page.keyboard.press('c');
  await expectText(heard, '1:keydown:a 2:keydown:b 3:keyup:c ');
  assert.deepEqual(await keyListeners(), ['keyup']);
  await page.getByRole('button', { name: 'Remove' }).click();
  assert.deepEqual(await keyListeners(), []);
});
