// Portals to late targets, frames and shadow trees, on the fixture 'cases'.

import assert from 'node:assert/strict';
import { test } from 'node:test';
import { eventually } from '#support';
import { openCases, show } from './cases.js';

test('a portal finds a target that comes later in the same update', async (t) => {
  const page = await show(t, 'late-portal', { to: '#late', text: 'a' });
  assert.deepEqual(await page.read('#layer > circle', 'namespaceURI'), ['http://www.w3.org/2000/svg']);
  for (const [to, text] of [['#late', 'b'], ['#later', 'c']]) {
    await page.update({ to, text });
    assert.equal(await page.innerHTML(to), `<button>In</button>${text}`);
    await page.click('button');
    await page.expectLog(['section']);
  }
});

test('a selector that is wrong, or matches nothing, is reported', async (t) => {
  const page = await show(t, 'portal', { to: '#absent' }, { expectErrors: ['no element matches', 'not a valid selector'] });
  await page.update({ to: '##' });
  assert.equal(await page.locator('button').count(), 0);
});

/** Each runs in the page, and gives where the portal goes. */
const PLACES = {
  frame: () => document.body.appendChild(document.createElement('iframe')).contentDocument.body,
  'shadow tree': () => document.getElementById('outside').attachShadow({ mode: 'open' }),
};

for (const [place, make] of Object.entries(PLACES)) {
  test(`fields, events, casts, window listeners and portals work in a portal to a ${place}`, async (t) => {
    const page = await openCases(t);
    await page.evaluate(`window.target = (${make})()`);
    await page.evaluate(() => {
      const { target } = window;
      const view = target.ownerDocument.defaultView;
      view.customElements.define('guest-element', class extends view.HTMLElement { isUpgraded = true; });
      target.append(Object.assign(document.createElement('div'), { id: 'nested' }));
      new window.cases.App('#root').show('elsewhere', { target });
    });
    const inside = place === 'frame' ? page.frameLocator('iframe') : page;
    assert(await inside.locator('guest-element').evaluate((element) => element.isUpgraded));

    await inside.locator('input').pressSequentially('abc');
    assert.equal(await inside.locator('input').inputValue(), 'ABC');
    await inside.locator('button').click();
    await page.expectLog(['[true, false, true]', 'section']);
    assert.deepEqual([await inside.locator('menu').count(), await inside.locator('#nested').textContent()], [1, 'Nested']);

    await inside.getByText('ham').click({ modifiers: ['ControlOrMeta'] });
    await page.expectLog(['ham+egg', 'section']);
    await eventually(async () => assert.equal(await inside.locator('menu').count(), 0));
  });
}
