// The harness must be able to fail, or no test that uses it proves anything.

import assert from 'node:assert/strict';
import { test } from 'node:test';
import { setTimeout as sleep } from 'node:timers/promises';
import { PHONE, expectText, open } from '#support';

/** Runs `act` on a page, then the checks that end a test. */
async function asTest(options, act) {
  let end;
  const page = await open({ after: (hook) => (end = hook) }, 'bare', options);
  await act(page);
  await end();
}

test('a fixture is a dev build, and has started when `open` returns', async (t) => {
  const slowly = async (route) => route.continue(await sleep(300));
  const page = await open(t, 'bare?x=1', { prepare: (page) => page.route('**/*.wasm', slowly) });
  assert.equal(await page.textContent('output'), 'dev');
  assert.match(page.url(), /^http:\/\/127\.0\.0\.1:\d+\/bare\/\?x=1$/);
});

test('the viewport can be chosen', async (t) => {
  const page = await open(t, 'bare', { viewport: PHONE });
  assert.equal(await page.evaluate(() => innerWidth), 360);
});

test('a page can be opened with JavaScript off', async (t) => {
  const page = await open(t, 'bare', { javaScriptEnabled: false });
  assert.equal(await page.textContent('output'), '');
});

test('an app that does not exist is named', async (t) => {
  await assert.rejects(open(t, 'no-such-app'), /there is no example or fixture `no-such-app`/);
});

test('`expectText` waits, and fails with the text it found', async (t) => {
  const output = (await open(t, 'bare')).locator('output');
  await assert.rejects(expectText(output, 'de', 1000), { actual: 'dev' });
  await output.evaluate((node) => void setTimeout(() => (node.textContent = 'later'), 100));
  await expectText(output, /^later$/);
});

const faults = {
  'a console error': [() => console.error('oops'), /oops/],
  'an uncaught exception': [() => reportError(new Error('oops')), /oops/],
  'an unhandled rejection': [() => void Promise.reject(new Error('oops')), /oops/],
  'a missing file': [() => fetch('./gone.png').then((it) => it.text()), /404.*gone\.png/],
  'HTML from a string': [() => queueMicrotask(() => (document.body.innerHTML = '<b>')), /TrustedHTML/],
};

for (const [name, [fault, message]] of Object.entries(faults)) {
  test(`${name} fails the test unless it is expected`, async () => {
    await assert.rejects(asTest({}, (page) => page.evaluate(fault)), message);
    await asTest({ expectErrors: [message] }, (page) => page.evaluate(fault));
  });
}

test('an expected error that does not happen fails the test', async () => {
  await assert.rejects(asTest({ expectErrors: ['oops'] }, () => {}), /logged no error like oops/);
});
