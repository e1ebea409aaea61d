import assert from 'node:assert/strict';
import { basename, join } from 'node:path';
import { test } from 'node:test';
import { expectText, open, root } from '#support';

const prepare = (page) =>
  page.route('**/hence/*.js', (route) => route.fulfill({ path: join(root, 'packages/react/src', basename(route.request().url())) }));

test('attributes are read by type, and a property from before the upgrade wins', async (t) => {
  const page = await open(t, 'react-label', { prepare });
  await expectText(page.locator('x-label'), '0074');
  await expectText(page.locator('x-stepper p'), '2 ["a"] ExtraLarge true');
  assert.equal(await page.getByRole('button').evaluate((it) => getComputedStyle(it).color), 'rgb(1, 2, 3)');
  const slotted = await page.locator('slot').evaluateAll((slots) => slots.map((it) => it.assignedNodes()[0].textContent));
  assert.deepEqual(slotted, ['Body', 'Foot']);

  await page.locator('x-stepper').evaluate((it) => {
    it.tags = ['b', 'c'];
    it.setAttribute('step-size', '9007199254740993');
    for (const name of ['size', 'is-loud']) it.removeAttribute(name);
  });
  await expectText(page.locator('x-stepper p'), '9007199254740993 ["b", "c"] Small false');
});

test('callbacks are events; a move keeps the state and a removal ends it', async (t) => {
  const page = await open(t, 'react-label', { prepare });
  const [stepper, button] = [page.locator('x-stepper'), page.getByRole('button')];
  await stepper.evaluate((it) => it.addEventListener('value-change', (event) => (document.title = event.detail)));
  await button.click({ clickCount: 2 });
  assert.equal(await page.title(), '4');
  await stepper.evaluate((it) => document.body.prepend(it));
  await expectText(button, '4');
  const left = await stepper.evaluate(async (it) => {
    it.remove();
    await Promise.resolve();
    const { length } = it.shadowRoot.childNodes;
    document.body.append(it);
    return length;
  });
  assert.equal(left, 0);
  await expectText(button, '0');
});

test('a bad attribute is reported, and the element keeps what it showed', async (t) => {
  const page = await open(t, 'react-label', { prepare, expectErrors: ['<Label> got a bad prop `count`: invalid type: string "many"'] });
  const label = page.locator('x-label');
  await label.evaluate((it) => it.setAttribute('count', 'many'));
  await expectText(label, '0074');
  await label.evaluate((it) => it.setAttribute('count', ' 5 '));
  await expectText(label, '0075');
});

test('an argument that cannot cross is reported with its cause', async (t) => {
  const page = await open(t, 'react-label', { prepare, expectErrors: ['<Stepper> cannot pass its argument to `onValueChange`'] });
  await page.locator('x-stepper').evaluate((it) => it.setAttribute('step-size', '9007199254740993'));
  await page.getByRole('button').click();
  await expectText(page.getByRole('button'), '9007199254740993');
});
