// Roots, on the fixture 'cases'.

import assert from 'node:assert/strict';
import { test } from 'node:test';
import { expectText } from '#support';
import { openCases, show } from './cases.js';

test('a bad target is an error that names the cause, and changes nothing', async (t) => {
  const page = await show(t, 'counter');
  const messages = await page.evaluate(() =>
    ['#missing', '##', '', null, {}, new Text(), '#root', document.querySelector('#root')].map((target) => {
      try {
        return new window.cases.App(target);
      } catch (error) {
        return error.message.replace('cannot mount: ', '');
      }
    }),
  );
  assert.deepEqual(messages, [
    'no element matches the selector #missing',
    'this is not a CSS selector: ##',
    'this is not a CSS selector: ',
    ...Array(3).fill('the target is not an element'),
    ...Array(2).fill('the element has a root already'),
  ]);
  await page.click('button');
  await expectText(page.locator('#root'), '1');
});

test("a portal's missing target is named, and the rest renders", async (t) => {
  const page = await show(t, 'portal', { to: '#missing' }, { expectErrors: [/portal's selector "#missing"/] });
  assert.equal(await page.innerHTML('#root'), '<section><div id="own"></div></section>');
});

test('a root replaces what was there, takes new elements, unmounts and can be mounted anew', async (t) => {
  const page = await show(t, 'counter', { label: 'a' });
  await page.click('button');
  await page.update({ label: 'b' });
  assert.equal(await page.innerHTML('#root'), '<button>b1</button>');

  await page.evaluate(() => window.app.unmount());
  assert.equal(await page.innerHTML('#root'), '');
  await page.evaluate(() => {
    new window.cases.App('#root').show('counter', { label: 'c' });
    // The old handle must not reach the new root.
    window.app.show('counter', { label: 'stale' });
    window.app.apologise('stale');
    window.app.unmount();
  });
  await page.click('button');
  assert.equal(await page.innerHTML('#root'), '<button>c1</button>');
});

test('several roots keep their own state, also in a shadow root and without their handles', async (t) => {
  const page = await openCases(t);
  await page.evaluate(() => {
    const shadow = document.querySelector('#outside').attachShadow({ mode: 'open' });
    for (const target of ['#root', document.querySelector('#second'), shadow]) {
      const app = new window.cases.App(target);
      app.show('counter', {});
      app.free();
    }
  });
  for (const index of [0, 1, 2]) await page.locator('button').nth(index).click({ clickCount: index + 1 });
  assert.deepEqual(await page.read('button', 'textContent'), ['1', '2', '3']);
});

test('controlled fields work in a shadow root', async (t) => {
  const page = await openCases(t);
  await page.$eval('#root', (host) => new window.cases.App(host.attachShadow({ mode: 'open' })).show('choices', { locked: true }));
  await page.click('#m');
  assert.deepEqual(await page.read('[type=radio]', 'checked'), [true, false, false]);
});

/** Runs before the page loads: records the name of each function that wasm calls. */
function recordCrossings() {
  const instantiate = WebAssembly.instantiateStreaming;
  window.crossings = [];
  WebAssembly.instantiateStreaming = (source, imports) => {
    const record = ([name, target]) => [name, typeof target === 'function' ? (...args) => (window.crossings.push(name), target(...args)) : target];
    const recorded = Object.entries(imports).map(([module, items]) => [module, Object.fromEntries(Object.entries(items).map(record))]);
    return instantiate(source, Object.fromEntries(recorded));
  };
}

test('an update crosses to JavaScript once, whatever its size', async (t) => {
  const page = await show(t, 'siblings', { count: 0 }, { prepare: (page) => page.addInitScript(recordCrossings) });
  const crossings = async (action) => {
    await page.nextFrame();
    await page.evaluate(() => void (window.crossings.length = 0));
    await action();
    const names = await page.evaluate(() => window.crossings);
    assert.equal(names.filter((name) => /apply/.test(name)).length, 1, names.join());
    return names.length;
  };
  assert.equal(await crossings(() => page.update({ count: 1 })), await crossings(() => page.update({ count: 1000 })));
  await page.show('batch');
  await crossings(() => page.click('button'));
});

test('1,000 handlers share one listener on the root', async (t) => {
  const page = await show(t, 'siblings', { count: 1000 });
  const devtools = await page.context().newCDPSession(page);
  const listeners = async (depth) => {
    const { result } = await devtools.send('Runtime.evaluate', { expression: 'document.querySelector("#root")' });
    const found = await devtools.send('DOMDebugger.getEventListeners', { objectId: result.objectId, depth });
    return found.listeners.map(({ type, useCapture }) => `${type} ${useCapture ? 'down' : 'up'}`).sort();
  };
  assert.deepEqual(await listeners(1), ['click up']);
  assert.deepEqual(await listeners(-1), ['click up']);
  assert.equal(await page.$$eval('li', (items) => items.filter((item) => item.hasAttributes()).length), 0);
  await page.evaluate(() => window.app.unmount());
  assert.deepEqual(await listeners(-1), []);
});
