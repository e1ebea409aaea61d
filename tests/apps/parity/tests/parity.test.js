// Plays each scenario for Hence and for React, in one page, and compares the records.

import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'node:test';
import { fileURLToPath } from 'node:url';
import { open, root } from '#support';
import { build } from 'esbuild';
import { DIFFERENT, SAME } from './scenarios.js';

const bundle = await build({
  entryPoints: [fileURLToPath(new URL('react/main.jsx', import.meta.url))],
  bundle: true,
  write: false,
  jsx: 'automatic',
  define: { 'process.env.NODE_ENV': '"production"' },
});

/** Returns a function that plays a scenario with one library. */
async function openStage(t) {
  const page = await open(t, 'parity');
  await page.evaluate(bundle.outputFiles[0].text);
  return (side, name, steps) => page.evaluate((args) => globalThis.stage.play(...args), [side, name, steps]);
}

function assertSame(hence, react, fields) {
  assert(react.some(({ log }) => log.length > 0), 'the scenario logs nothing');
  assert(new Set(react.map(({ dom }) => dom)).size > 2, 'the page never changes between mount and unmount');
  const compared = (record) => Object.fromEntries(['step', ...fields].map((field) => [field, record[field]]));
  assert.deepEqual(hence.map(compared), react.map(compared));
}

// With `screens` it also matters what shows on the way: the pending flag first, and no flash of a
// fallback. `hidden` counts the elements that are in the document but hidden.
const FIELDS = {
  suspense: ['log', 'dom', 'screens'],
  transitions: ['log', 'dom', 'screens'],
  background: ['log', 'dom', 'screens'],
  hiding: ['log', 'dom', 'screens', 'hidden'],
  'ended transitions': ['dom', 'screens'],
};

for (const [group, scenarios] of Object.entries(SAME)) {
  const fields = FIELDS[group] ?? ['log', 'dom'];
  test(`as in React: ${group}`, async (t) => {
    const play = await openStage(t);
    for (const [name, steps] of Object.entries(scenarios)) {
      await t.test(name, async () => assertSame(await play('hence', name, steps), await play('react', name, steps), fields));
    }
  });
}

test('unlike React', async (t) => {
  const play = await openStage(t);
  for (const [name, { steps, field, ...expected }] of Object.entries(DIFFERENT)) {
    await t.test(name, async () => {
      const last = async (side) => (await play(side, name, steps))[steps.length][field];
      assert.deepEqual({ hence: await last('hence'), react: await last('react') }, expected);
      assert.notDeepEqual(expected.hence, expected.react);
    });
  }
});

test('any order of transitions, urgent updates and answers shows the same page after each step', async (t) => {
  const play = await openStage(t);
  let seed = 1;
  const below = (limit) => (seed = (seed * 48271) % 2147483647) % limit;
  const kinds = [() => `click go${below(3)}`, () => `click go${below(3)}`, () => `click set${below(3)}`, () => `resolve ${1 + below(4)}`];
  for (let round = 0; round < 12; round++) {
    const steps = [...Array.from({ length: 8 }, () => kinds[below(4)]()), 'resolve 1, resolve 2, resolve 3, resolve 4'];
    const texts = async (side) => (await play(side, 'a busy page', steps)).map(({ text }) => text);
    await t.test(steps.join('; '), async () => {
      const expected = await texts('react');
      assert.match(expected.at(-2), /route\d/);
      assert.deepEqual(await texts('hence'), expected);
    });
  }
});

test('the manual lists every difference', () => {
  const manual = readFileSync(join(root, 'docs/react-differences.md'), 'utf8').toLowerCase();
  assert.deepEqual(Object.keys(DIFFERENT).filter((name) => !manual.includes(`| ${name} |`)), []);
});

test('a frame shows the urgent update before the transition renders', async (t) => {
  const play = await openStage(t);
  const [, transition] = await play('hence', 'the pending flag shows first', ['click go1']);
  assert.equal(transition.painted[0], 'pending tab0');
  const [, deferred] = await play('hence', 'a deferred value lags', ['click next']);
  assert.equal(deferred.painted[0], 'now1 late0');
});

test('hidden content keeps what only the document remembers', async (t) => {
  const play = await openStage(t);
  for (const [name, steps] of Object.entries(SAME.hiding).filter(([, all]) => all.includes('inspect'))) {
    assert.deepEqual((await play('hence', name, steps)).at(-2).log, ['scrolled 30, modal true, frame kept'], name);
  }
});

test('the comparison notices another order, another page and an empty log', async (t) => {
  const play = await openStage(t);
  const both = async (name, steps) => [await play('hence', name, steps), await play('react', name, steps)];
  const order = await both('removals clean up first', ['click next']);
  assertSame(...order, ['dom']);
  assert.throws(() => assertSame(...order, ['log']), /deep-equal/);
  const page = await both('another view rebuilds', ['click next']);
  assert.throws(() => assertSame(...page, ['dom']), /deep-equal/);
  const silent = await both('change is native', []);
  assert.throws(() => assertSame(...silent, ['log', 'dom']), /logs nothing/);
});
