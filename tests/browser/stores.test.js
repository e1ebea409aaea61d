import assert from 'node:assert/strict';
import { test } from 'node:test';
import { expectText, open } from '#support';

const renders = (page, id) => page.getByTestId(id).getAttribute('data-renders');

test('a click in one root renders only what it changes in another', async (t) => {
  const page = await open(t, 'stores');
  for (let clicks = 1; clicks <= 10; clicks++) {
    await page.getByTestId('count').click();
    await expectText(page.getByTestId('double'), String(clicks * 2));
  }
  await expectText(page.getByTestId('tens'), '1');
  assert.deepEqual([await renders(page, 'double'), await renders(page, 'tens')], ['11', '2']);
});

test('writes from outside any component lead to one render', async (t) => {
  const page = await open(t, 'stores');
  await page.evaluate(() => Array.from({ length: 500 }, () => globalThis.app.add()));
  await expectText(page.getByTestId('double'), '1000');
  assert.equal(await renders(page, 'double'), '2');
});

test('the two roots agree in every frame', async (t) => {
  const page = await open(t, 'stores');
  const frames = await page.evaluate(async () => {
    const [count, double] = ['count', 'double'].map((id) => document.querySelector(`[data-testid=${id}]`));
    const seen = [];
    for (let frame = 0; frame < 20; frame++) {
      setTimeout(globalThis.app.add);
      requestAnimationFrame(() => count.click());
      await new Promise(requestAnimationFrame);
      seen.push([Number(count.textContent), Number(double.textContent)]);
    }
    return seen;
  });
  assert(frames.at(-1)[0] >= 20);
  assert.deepEqual(frames.filter(([count, double]) => count * 2 !== double), []);
});

test('a subscriber in JavaScript may write back, and stops when it is freed', async (t) => {
  const page = await open(t, 'stores');
  const heard = await page.evaluate(() => {
    const { add, watch } = globalThis.app;
    const doubles = [];
    const watcher = watch((double) => {
      doubles.push(double);
      if (double < 6) add();
    });
    add();
    watcher.free();
    add();
    return doubles;
  });
  assert.deepEqual(heard, [2, 4, 6]);
  await expectText(page.getByTestId('count'), '4');
});
