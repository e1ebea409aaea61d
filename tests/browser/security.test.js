// Users' text stays text, on the fixture 'cases'.

import assert from 'node:assert/strict';
import { test } from 'node:test';
import { eventually } from '#support';
import { openCases, show } from './cases.js';

/** Hence must be safe on a page that has no policy to catch its mistakes. */
const NO_POLICY = { bypassCSP: true };

test('markup in text and attributes is shown as text', async (t) => {
  const text = `"'></textarea><img src=x onerror="log.push('ran')">&amp;<!--; color: red`;
  const page = await show(t, 'markup', { text: `${text} ` }, NO_POLICY);
  for (const next of [`${text} `, text]) {
    await page.update({ text: next });
    assert.deepEqual(await page.read('#root *', 'localName'), ['p', 'textarea', 'svg', 'text']);
    const shown = await page.$eval('p', (p) => [p.textContent, p.title, p.className, p.dataset.text, p.style.length]);
    assert.deepEqual(shown, [next, next, next, next, 0]);
    assert.deepEqual([await page.inputValue('textarea'), await page.textContent('text')], [next, next]);
  }
});

const LINKS = ['link', 'property', 'spread', 'named', 'action', 'formaction', 'svg', 'xlink', 'set', 'values', 'named-set', 'named-values'];
const BLOCKED = { ...NO_POLICY, expectErrors: ['Hence blocked a javascript: URL'] };

for (const scheme of ['javascript:', ' \x01\tJaVa\nScRiPt:']) {
  test(`a ${JSON.stringify(scheme)} URL is inert wherever it can be followed`, async (t) => {
    const text = `${scheme}void log.push('ran')`;
    const page = await show(t, 'urls', { text }, BLOCKED);
    await page.evaluate(() => addEventListener('error', () => window.log.push('blocked')));
    await page.nextFrame();
    for (const id of LINKS) {
      await page.click(`#${id}`, { noWaitAfter: true });
      await eventually(async () => assert.notDeepEqual(await page.evaluate(() => window.log), [], id));
      assert.deepEqual(await page.takeLog(), ['blocked'], id);
    }
    await page.show('frame', { text: `${scheme}void parent.log.push('ran')` });
    assert.match(await page.getAttribute('iframe', 'src'), /Hence blocked/);
  });
}

test('other URLs are left as they are', async (t) => {
  const page = await openCases(t);
  for (const text of ['/a;javascript:b', 'mailto:a@example.com', '#javascript:', 'javascript']) {
    await page.show('urls', { text });
    assert.deepEqual(await page.$$eval('#root > a', (links) => links.map((link) => link.getAttribute('href'))), Array(4).fill(text));
  }
});

test('attribute names that could run script, or are not names, are refused and named', async (t) => {
  const names = ['onload', 'OnClick', 'srcdoc', 'SRCDOC', 'a b', 'a="b"', '', '>'];
  const expectErrors = names.map((name) => `Refused the attribute name "${name}"`);
  const page = await show(t, 'names', { names: [...names, 'data-ok'], text: "parent.log.push('ran')" }, { ...NO_POLICY, expectErrors });
  assert.deepEqual(await page.$eval('iframe', (frame) => frame.getAttributeNames()), ['data-ok']);
});

test('the policy is in force: no HTML from strings, no eval, no inline script', async (t) => {
  const page = await show(t, 'counter', {}, { expectErrors: [/TrustedHTML/, /TrustedScript|unsafe-eval/, /inline script/] });
  await page.evaluate(() => {
    addEventListener('securitypolicyviolation', (event) => window.log.push(event.effectiveDirective));
    const attempts = [
      () => (document.body.innerHTML = '<b>'),
      // oxlint-disable-next-line no-eval
      () => window.eval('1'),
      () => {
        const policy = window.trustedTypes.createPolicy('test', { createScript: (code) => code });
        document.body.append(Object.assign(document.createElement('script'), { text: policy.createScript("log.push('ran')") }));
      },
    ];
    // In a timer, since the policy exempts the code that a debugger evaluates.
    for (const attempt of attempts) setTimeout(attempt);
  });
  await page.expectLog(['require-trusted-types-for', 'require-trusted-types-for', 'script-src-elem']);
});

test('Hence needs no Trusted Types policy of its own, and no inline styles', async (t) => {
  const tighten = async (route) => {
    const response = await route.fetch();
    const policy = `${response.headers()['content-security-policy']}; trusted-types 'none'; style-src 'self'`;
    await route.fulfill({ response, headers: { ...response.headers(), 'content-security-policy': policy } });
  };
  // Only the `<style>` element is refused, as it should be.
  const options = { prepare: (page) => page.route('**/cases/', tighten), expectErrors: [/inline style/] };
  const page = await show(t, 'styled', { text: '2px' }, options);
  const styles = await page.$$eval('p', (nodes) => nodes.map(getComputedStyle).map((it) => [it.marginTop, it.paddingTop, it.fontWeight]));
  assert.deepEqual(styles, [['1px', '2px', '400'], ['2px', '0px', '400']]);
});

test('`a > b` in a stylesheet is unharmed', async (t) => {
  const page = await show(t, 'styled');
  assert.equal(await page.$eval('p', (p) => getComputedStyle(p).fontWeight), '700');
});

const raw = async (page) => [await page.innerHTML('article'), await page.getAttribute('iframe', 'srcdoc')];

test('raw HTML is parsed where no policy forbids it', async (t) => {
  const page = await show(t, 'raw', { html: '<b>bold</b>' }, NO_POLICY);
  assert.deepEqual(await raw(page), ['<b>bold</b>', '<b>bold</b>']);
});

test('under Trusted Types a raw string is refused, and the rest of the update is applied', async (t) => {
  const page = await show(t, 'raw', { html: '<b>bold</b>', text: 'after' }, { expectErrors: [/TrustedHTML/] });
  assert.deepEqual(await raw(page), ['', null]);
  assert.equal(await page.textContent('output'), 'after');
});

test('under Trusted Types raw HTML takes a TrustedHTML, and can be taken away', async (t) => {
  const page = await show(t, 'raw');
  await page.evaluate(() => {
    const policy = window.trustedTypes.createPolicy('app', { createHTML: (html) => html });
    window.app.show('raw', { html: policy.createHTML('<b>bold</b>') });
  });
  assert.deepEqual(await raw(page), ['<b>bold</b>', '<b>bold</b>']);
  await page.update({});
  assert.deepEqual(await raw(page), ['', null]);
});

test("under Trusted Types a raw string goes through the page's default policy", async (t) => {
  const page = await openCases(t);
  await page.evaluate(() => void window.trustedTypes.createPolicy('default', { createHTML: (html) => html.replaceAll('b>', 'i>') }));
  await page.show('raw', { html: '<b>x</b>' });
  assert.deepEqual(await raw(page), ['<i>x</i>', '<i>x</i>']);
});
