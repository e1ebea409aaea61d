// The tables behind the warnings of `view!`, against published lists and the browser.

import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { test } from 'node:test';
import { root, visit } from '#support';

const require = createRequire(import.meta.url);

/** Each name, and the words after it. */
function table(file) {
  const lines = readFileSync(join(root, 'crates/macros/src/warnings', file), 'utf8').trim().split(/\r?\n/);
  return new Map(lines.map((line) => line.split(' ')).map(([name, ...words]) => [name, words]));
}

test('every CSS property of the standards and of the browser is known', async (t) => {
  const page = await visit(t, 'about:blank');
  const inBrowser = await page.evaluate(() => {
    const names = [];
    for (const key in document.body.style) names.push(key.replace(/[A-Z]/g, (letter) => `-${letter.toLowerCase()}`));
    return names.filter((name) => CSS.supports(name, 'inherit'));
  });
  const published = require('@webref/css/css.json').properties.map((it) => it.name);
  assert(inBrowser.length > 500 && published.length > 500);
  const known = table('properties.txt');
  assert.deepEqual([...published, ...inBrowser].filter((name) => !name.startsWith('-') && !known.has(name)), []);
});

test('a property has a unit in the table if the browser takes a number only with one', async (t) => {
  const page = await visit(t, 'about:blank');
  const wrong = await page.evaluate((rows) => rows.filter(([name, [unit]]) => {
    const takesBare = ['1', '10', '0.5', '400'].some((number) => CSS.supports(name, number));
    const needed = takesBare ? undefined : ['px', 's', 'deg', '%'].find((it) => CSS.supports(name, `10${it}`));
    return CSS.supports(name, 'inherit') && unit !== needed;
  }), [...table('properties.txt')]);
  assert.deepEqual(wrong, []);
});

test('every ARIA attribute, keyword and role of axe-core and of the browser is known', async (t) => {
  const { ariaAttrs, ariaRoles } = require('axe-core').utils.getStandards();
  const [attributes, roles] = [table('aria.txt'), table('roles.txt')];
  for (const [name, { type, values = type === 'boolean' ? ['true', 'false'] : [] }] of Object.entries(ariaAttrs)) {
    const kind = { int: ['<integer>'], decimal: ['<number>'], nmtokens: ['<list>'] }[type] ?? [];
    assert.deepEqual(attributes.get(name), [...kind, ...values.filter((it) => it !== 'undefined')], name);
  }
  assert.deepEqual(Object.keys(ariaRoles).filter((role) => roles.has(role) === (ariaRoles[role].type === 'abstract')), []);

  const page = await visit(t, 'about:blank');
  const reflected = await page.evaluate(() =>
    Object.entries(Object.getOwnPropertyDescriptors(Element.prototype))
      .filter(([key, { set }]) => set && key.startsWith('aria'))
      .map(([key]) => `aria-${key.slice(4).replace(/Elements?$/, '').toLowerCase()}`));
  assert(reflected.length > 40);
  assert.deepEqual(reflected.filter((name) => !attributes.has(name)), []);
});
