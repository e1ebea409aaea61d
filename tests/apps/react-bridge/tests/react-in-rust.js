import assert from 'node:assert/strict';
import { test } from 'node:test';
import { eventually, expectText } from '#support';

const HOSTS = {
  React: ['outer', () => show(h(Theme.Provider, { value: 'outer' }, h(rust.Form))), () => show()],
  'a Rust app': ['none', () => void (globalThis.unmount = cases.mount_alone()), () => globalThis.unmount()],
  'a custom element': [
    'none',
    () => defineElement('x-form', cases, 'Form').then(() => document.getElementById('root').append(document.createElement('x-form'))),
    () => document.querySelector('x-form').remove(),
  ],
};

export function reactInRust(start) {
  for (const [host, [theme, mount, unmount]] of Object.entries(HOSTS)) {
    test(`React components work in Rust, under ${host}`, async (t) => {
      const page = await start(t);
      await page.evaluate(mount);
      // `None` leaves a prop to its default, and a callback from React's render arrives.
      await expectText(page.locator('h1[data-rendered="true"]'), `theme ${theme}`);
      // Rust children are there for the parent's effects, and pass its context on.
      await expectText(page.locator('aside em'), 'theme inner');
      await expectText(page.locator('nav'), 'tabs');
      assert.match(await page.evaluate('seenByPanel'), /^ad0/);

      // A controlled field keeps its caret, and an equal prop keeps its identity.
      await page.evaluate('styles.clear()');
      await page.getByLabel('Name').focus();
      for (const key of ['End', 'ArrowLeft', 'b', 'c']) await page.keyboard.press(key);
      await expectText(page.locator('h1'), `abcd${theme}`);
      assert.deepEqual(await page.evaluate('[...styles]'), [{ fontWeight: 700 }]);

      await page.locator('#inside').click();
      await expectText(page.locator('#inside'), 'abcd1');
      await page.evaluate(() => void log.splice(0));
      await page.locator('#toggle').click();
      await eventually(async () => assert.deepEqual(await page.evaluate('log'), ['inside gone']));
      await page.locator('#toggle').click();
      await expectText(page.locator('#inside'), 'abcd0');

      await assert.rejects(page.evaluate('keptOnChange({ target: { value: 1 } })'), /<Field> passed a bad argument to `onChange.target.value`/);
      await page.evaluate(unmount);
      await expectText(page.locator('#root'), '');
      await page.evaluate('keptOnChange({ target: { value: "late" } })');
    });
  }

  test("a React component keeps its state in Rust's hidden Activity, until that unmounts", async (t) => {
    const page = await start(t);
    const setHidden = (value) => page.evaluate((isHidden) => show(h(rust.Hideable, { isHidden })), value);
    await setHidden(false);
    await page.locator('#tally').click();
    await setHidden(true);
    await page.locator('#tally').waitFor({ state: 'hidden' });
    await setHidden(false);
    await expectText(page.locator('#tally:visible'), '1');
    await setHidden(true);
    await page.evaluate(() => {
      globalThis.isTallyGone = false;
      show();
    });
    await eventually(async () => assert.equal(await page.evaluate('isTallyGone'), true));
  });
}
