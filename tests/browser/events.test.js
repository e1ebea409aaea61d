// Who hears an event, and when, on the fixture 'cases'.
// xtask: browser firefox webkit

import assert from 'node:assert/strict';
import { test } from 'node:test';
import { engine, eventually, expectText } from '#support';
import { openCases, show } from './cases.js';

const clicks = (...labels) => labels.map((label) => `${label} click`);

test('capture handlers run inwards, then the others outwards, until one stops the event', async (t) => {
  const order = ['outer-capture', 'inner-capture', 'inner', 'outer'];
  const page = await show(t, 'phases');
  await page.evaluate(() => addEventListener('click', () => window.log.push('window click')));
  await page.click('b');
  await page.expectLog(clicks(...order, 'window'));
  for (const [index, stop] of order.entries()) {
    await page.update({ stop });
    await page.click('b');
    await page.expectLog(clicks(...order.slice(0, index + 1)));
  }
});

test('nested events run at once; then one render, layout effects and effects', async (t) => {
  const page = await show(t, 'order');
  await page.expectLog(['render 0', 'layout 0', 'effect 0']);
  await page.click('#start');
  await page.expectLog([
    'focus', 'other', 'handler end', 'parent',
    'render 11', 'layout 11', 'effect 11', 'other', 'effect end',
    'render 21', 'layout 21', 'effect 21',
  ]);
});

test('events that a commit causes wait for it, and skip what it removed', async (t) => {
  const page = await openCases(t);
  await page.evaluate(() => {
    window.hooks.look = () => ` sees ${document.querySelector('button').textContent}`;
    customElements.define('noisy-element', class extends HTMLElement {
      static observedAttributes = ['state'];
      attributeChangedCallback() {
        this.dispatchEvent(new Event('gone', { bubbles: true }));
      }
    });
  });
  await page.show('editor');
  await page.click('input');
  await page.keyboard.press('Enter');
  await expectText(page.locator('button:focus'), 'done');
  // Browsers differ on whether a removed field loses focus with events.
  const log = (await page.takeLog()).filter((entry) => entry !== 'focusout sees done');
  assert.deepEqual(log, ['layout effect', 'focus sees done', 'gone sees done']);
});

/** A WAV file with one sample. */
const SOUND = 'data:audio/wav;base64,UklGRiUAAABXQVZFZm10IBAAAAABAAEAQB8AAEAfAAABAAgAZGF0YQEAAACA';

test('events that do not bubble reach their own element, once', async (t) => {
  const events = ['focus', 'blur', 'scroll', 'toggle', 'load', 'error', 'loadedmetadata', 'volumechange'];
  const page = await show(t, 'unbubbled', { events });
  await page.click('input');
  await page.keyboard.press('Shift+Tab');
  await page.expectLog(['input focus', 'input blur']);
  await page.hover('b');
  await page.hover('#scroller');
  await page.expectLog(['p mouseenter', 'p mouseleave']);
  await page.mouse.wheel(0, 100);
  await page.expectLog(['scroller scroll']);
  await page.click('summary');
  await page.expectLog(['details open']);
  await page.update({ events, image: '/favicon.ico' });
  await page.expectLog(['img load']);
  await page.update({ events, image: 'data:image/png,', sound: SOUND });
  await eventually(async () => assert.deepEqual(await page.evaluate(() => window.log.toSorted()), ['audio loadedmetadata', 'img error']));
  await page.takeLog();
  await page.$eval('audio', (audio) => void (audio.volume = 0.5));
  await page.expectLog(['audio volumechange']);
});

test('an event that does not bubble can be captured', async (t) => {
  const page = await show(t, 'capture-focus');
  await page.click('input');
  await page.expectLog(['div', 'input']);
});

for (const prevent of [true, false]) {
  test(`submit, wheel and touch ${prevent ? 'can be prevented' : 'are otherwise left alone'}, on body too`, async (t) => {
    const page = await openCases(t, { hasTouch: true });
    await page.evaluate((prevent) => new window.cases.App('body').show('prevent', { prevent }), prevent);
    await page.evaluate(() => addEventListener('click', () => window.log.push('click')));
    await page.nextFrame();
    // WebKitGTK's driver has no touch input.
    if (engine !== 'webkit') {
      await page.touchscreen.tap(100, 200);
      await page.expectLog(prevent ? ['touchstart true'] : ['touchstart false', 'click']);
    }
    await page.mouse.move(100, 200);
    await page.mouse.wheel(0, 100);
    await page.expectLog([`wheel ${prevent}`]);
    await page.nextFrame();
    await eventually(async () => assert.equal(await page.evaluate(() => scrollY), prevent ? 0 : 100));
    await page.press('input', 'Enter');
    if (prevent) await page.expectLog(['submit true']);
    await eventually(() => assert.equal(page.url().endsWith('#sent'), !prevent));
  });
}

for (const to of ['#outside', 'body', '#root', '#own']) {
  test(`events in a portal to ${to} go through the component tree, once`, async (t) => {
    const page = await show(t, 'portal', { to });
    await page.click(`${to} > button`);
    await page.expectLog(clicks('section-capture', 'button', 'section'));
    await page.update({ to: '#second', stop: 'button' });
    await page.click('#second > button');
    await page.expectLog(clicks('section-capture', 'button'));
    await page.evaluate(() => window.app.unmount());
    assert.equal(await page.locator('button').count(), 0);
  });
}

for (const mode of ['open', 'closed']) {
  test(`a root in a shadow tree (${mode}) inside another root`, async (t) => {
    const page = await show(t, 'host');
    const { x, y } = await page.$eval('#slot', (slot, mode) => {
      const shadow = slot.attachShadow({ mode });
      new window.cases.App(shadow).show('phases', {});
      return shadow.querySelector('b').getBoundingClientRect().toJSON();
    }, mode);
    await page.mouse.click(x + 2, y + 2);
    await page.expectLog(clicks('outer-capture', 'inner-capture', 'inner', 'outer', 'host'));
  });
}

for (const module of ['./pkg/cases.js', './pkg/cases.js?another-instance']) {
  test(`one root inside another, the inner from ${module}`, async (t) => {
    const page = await show(t, 'host', { owner: 'A ' });
    await page.evaluate(async (path) => {
      const module = await import(path);
      await module.default();
      (window.inner = new module.App('#slot')).show('phases', { owner: 'B ' });
    }, module);
    const inner = clicks('B outer-capture', 'B inner-capture', 'B inner');
    await page.click('b');
    await page.expectLog([...inner, 'B outer click', 'A host click']);
    await page.update({ owner: 'C ' });
    await page.evaluate(() => window.inner.show('phases', { owner: 'B ', stop: 'inner' }));
    await page.click('b');
    await page.expectLog(inner);
    await page.evaluate(() => window.inner.show('counter', {}));
    await page.click('button');
    await expectText(page.locator('button'), '1');
    await page.expectLog(['C host click']);
  });
}

test('`:passive` is a modifier only for wheel and touch events', async (t) => {
  const page = await show(t, 'spread', { events: ['click:passive'] });
  await page.click('button');
  await page.$eval('button', (button) => button.dispatchEvent(new Event('click:passive', { bubbles: true })));
  await page.expectLog(['own click', 'spread click:passive']);
});

test('handlers in a spread come, change places and go', async (t) => {
  const page = await show(t, 'spread');
  const steps = [
    [{ events: ['mousedown'] }, ['spread mousedown', 'own click']],
    [{ events: ['click', 'mousedown'], title: 'shifts them' }, ['spread mousedown', 'spread click']],
    [{}, ['own click']],
  ];
  for (const [props, expected] of steps) {
    await page.update(props);
    await page.click('button');
    await page.expectLog(expected);
  }
});

test('a handler may remove its own element, or unmount the root', async (t) => {
  const page = await show(t, 'self-removal');
  for (const button of ['#remove', '#early']) {
    await page.click(button);
    await page.expectLog(['parent']);
    assert.deepEqual(await page.read('button', 'id'), ['unmount']);
    await page.show('nothing');
    await page.show('self-removal');
  }
  await page.evaluate(() => void (window.hooks.unmount = () => window.app.unmount()));
  await page.click('#unmount');
  assert.equal(await page.innerHTML('#root'), '');
  await page.takeLog();
  await page.$eval('#root', (root) => root.click());
  await page.expectLog([]);
});

test('a window listener does not hear the click that mounted it, and hears the next', async (t) => {
  const page = await show(t, 'menu');
  await page.click('button');
  assert.equal(await page.locator('menu').count(), 1);
  await page.evaluate(() => dispatchEvent(new Event('resize')));
  await page.expectLog(['resize']);
  await page.mouse.click(300, 300);
  await eventually(async () => assert.equal(await page.locator('menu').count(), 0));
  await page.evaluate(() => dispatchEvent(new Event('resize')));
  await page.expectLog([]);
});

test('passive handlers run, and only another kind makes the root hold up scrolling', async (t) => {
  const page = await show(t, 'passive', {}, { expectErrors: engine === 'chromium' ? [/passive event listener/] : [] });
  // The browser ignores `preventDefault` from a listener that is passive, so ask as that listener.
  const canPrevent = () => page.evaluate(() => {
    const event = new WheelEvent('wheel', { bubbles: true, cancelable: true });
    Object.defineProperty(event, 'composedPath', { value: () => [event.preventDefault(), Event.prototype.composedPath.call(event)][1] });
    document.getElementById('pad').dispatchEvent(event);
    return event.defaultPrevented;
  });
  assert.equal(await canPrevent(), false);
  await page.update({ blocks: true });
  assert.equal(await canPrevent(), true);
  await page.expectLog(['passive', 'passive']);
});
