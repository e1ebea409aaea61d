// The DOM host's bundle, given change lists directly, with no Rust behind it.

import assert from 'node:assert/strict';
import { join } from 'node:path';
import { test } from 'node:test';
import { open, root } from '#support';
import { CREATE, DEFINE, MOVE, REMOVE, SET, SET_HIDDEN } from '../../crates/dom/js/operations.js';

const AT_END = [0, 0, 0];

/** Block `id` at the end of the root, from a template of its own. */
const create = (id, tokens, ...values) => [DEFINE, id, tokens.join('\x1f'), CREATE, id, ...AT_END, id, ...values];
const hide = (id) => [SET_HIDDEN, id, 1];
const show = (id) => [SET_HIDDEN, id, 0];

/** Opens a root in `<output>`. Its `apply` takes words, and strings for values that are text. */
async function openHost(t) {
  const prepare = (page) => page.route('**/mount.js', (route) => route.fulfill({ path: join(root, 'crates/dom/bundle/mount.js') }));
  const page = await open(t, 'bare', { prepare });
  await page.evaluate(async () => {
    window.host = await import('/mount.js');
    const table = { get: () => () => true };
    window.host.open(0, 'output', table, 0);
  });
  return Object.assign(page, {
    apply(...operations) {
      const parts = operations.flat();
      const words = parts.map((part) => (typeof part === 'string' ? part.length : part));
      const text = parts.filter((part) => typeof part === 'string').join('');
      return page.evaluate(([words, text]) => window.host.apply(0, new Uint32Array(words), text), [words, text]);
    },
    html: () => page.$eval('output', (output) => output.innerHTML),
    displays: () => page.$$eval('output > *', (elements) => elements.map((element) => getComputedStyle(element).display)),
  });
}

test('showing a hidden element leaves it as it was', async (t) => {
  const page = await openHost(t);
  await page.apply(
    create(1, ['<p', '>']),
    create(2, ['<p', '=style', 'display: flex !important; color: red', '>']),
    create(3, ['<p', '=style', 'display: none', '>']),
    create(4, ['<svg', '=style', 'display: block', '>']),
    create(5, ['<math', '>']),
    create(6, ['<form', '<input', '=name', 'style', '>', '<input', '=name', 'getAttribute', '>', '<input', '=name', 'removeAttribute', '>', '>']),
  );
  await page.addStyleTag({ content: 'math { display: block !important }' });
  const ids = [1, 2, 3, 4, 5, 6];
  const before = await page.html();
  await page.apply(...ids.map(hide));
  assert.deepEqual(await page.displays(), ids.map(() => 'none'));
  await page.apply(...ids.map(show));
  assert.equal(await page.html(), before);
});

test('a block that is hidden from the start can be changed, moved and removed', async (t) => {
  const page = await openHost(t);
  await page.apply(create(1, ['<p', ':display', '>'], 'flex'), hide(1), create(2, ['<b', '>']), hide(2));
  await page.apply(show(1), [SET, 1, 0, 'grid'], hide(1), [MOVE, 1, ...AT_END]);
  assert.deepEqual(await page.displays(), ['none', 'none']);
  await page.apply(show(1), [REMOVE, 1, 2]);
  assert.equal(await page.html(), '<p style="display: grid;"></p>');
});
