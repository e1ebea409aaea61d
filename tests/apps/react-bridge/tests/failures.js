import assert from 'node:assert/strict';
import { test } from 'node:test';
import { eventually, expectText } from '#support';
import { ORDER } from './rust-in-react.js';

/** React logs what a boundary catches, in words that differ by version. */
const CAUGHT = /The above error|recreate this component tree/;

export function failures(start) {
  test('a bad prop names the component, the path and the type', async (t) => {
    const page = await start(t, { expectErrors: [CAUGHT, /<(Echo|Tally|Rows)> (got|needs|cannot)/] });
    const bad = (path) => `<Echo> got a bad prop \`${path}\`: `;
    for (const [name, props, message] of [
      ['Echo', {}, '<Echo> needs the prop `order`, which is Order'],
      ['Echo', { order: { ...ORDER, lines: [{ item: { unitPrice: '1' } }] } }, `${bad('order.lines[0].item.unitPrice')}invalid type: string "1", expected f64`],
      ['Echo', { order: { ...ORDER, stock: { tea: 256 } } }, `${bad('order.stock.tea')}invalid value: integer \`256\`, expected u8`],
      ['Echo', { order: { ...ORDER, orderId: 2 ** 53 } }, `${bad('order.orderId')}invalid type: number 9007199254740992, expected u64`],
      ['Echo', { order: { ...ORDER, lines: 'none' } }, `${bad('order.lines')}invalid type: expected a list or a map`],
      ['Echo', { order: { orderId: 1 } }, `${bad('order')}missing field \`lines\``],
      ['Echo', { order: ORDER, onEcho: 'go' }, `${bad('onEcho')}expected a function, not string`],
      ['Tally', { step: null }, '<Tally> got a bad prop `step`: invalid type: null or undefined, expected i32 (`step` is number)'],
      ['Tally', { step: 1.5 }, '<Tally> got a bad prop `step`: invalid type: number 1.5, expected i32'],
    ]) {
      await page.evaluate((it) => showAfresh(h(rust[it.name], it.props)), { name, props });
      assert.equal((await page.getByRole('alert').textContent()).slice(0, message.length), message);
    }

    await page.evaluate((order) => showAfresh(h(rust.Echo, { order, onEcho() {} })), { ...ORDER, orderId: 2n ** 60n });
    await page.getByRole('button').click();
    await expectText(page.getByRole('alert'), /^<Echo> cannot pass its argument to `onEcho`: 1152921504606846976 can't be/);
  });

  test('an error or a throwing callback leaves the module working', async (t) => {
    const page = await start(t, { expectErrors: [CAUGHT, 'invalid digit', 'from the callback'] });
    await page.evaluate(() => show(h(rust.Faulty, { fault: 'error' })));
    await expectText(page.locator('#root [role=alert]'), /<Faulty>.*invalid digit/);
    await page.evaluate(() => showAfresh(h(rust.Tally, { onChange() { throw new Error('from the callback'); } })));
    // The debug overlay covers the page.
    for (let click = 0; click < 2; click++) await page.locator('#tally').dispatchEvent('click');
    await expectText(page.locator('#tally'), '2');
  });

  for (const place of ['render', 'handler', 'reducer']) {
    test(`a panic in a ${place} reaches the boundary, and stops the module`, async (t) => {
      const page = await start(t, { expectErrors: [CAUGHT, `broken ${place}`] });
      await page.evaluate((fault) => {
        const Reader = () => void (globalThis.send = hence.useStore(rust.cart)[1]);
        show(fault === 'reducer' ? h(Reader) : [h(rust.Form, { key: 1 }), h(rust.Faulty, { key: 2, fault })]);
      }, place);
      if (place === 'handler') await page.getByText('Break').click();
      if (place === 'reducer') await assert.rejects(page.evaluate('send({ type: "explode" })'), /broken reducer/);
      const [alert, message] = [page.locator('#root [role=alert]'), new RegExp(`^Rust stopped: .*panicked at .*\\.rs.*\\sbroken ${place}$`)];
      await expectText(alert, message);
      await page.evaluate(() => showAfresh(h(rust.Tally)));
      await expectText(alert, message);
    });
  }

  test('an exception that passes through Rust stops the module as a panic does', async (t) => {
    const page = await start(t, { expectErrors: [CAUGHT, 'from the getter'] });
    await page.evaluate(async () => {
      await defineElement('x-tally', cases, 'Tally');
      document.body.append(document.createElement('x-tally'));
    });
    await expectText(page.locator('x-tally #tally'), '0');
    // Inherited, since React's development build reads a prop's own fields too.
    await page.evaluate(() => show(h(rust.Echo, { order: Object.create({ get orderId() { throw new Error('from the getter'); } }) })));
    await expectText(page.locator('#root [role=alert]'), 'Rust stopped: an exception passed through it: Error: from the getter');
    assert.equal(await page.locator('#tally').count(), 0);
  });

  test('a failed preload does not fail the first render', async (t) => {
    const page = await start(t, { isCold: true, expectErrors: [/503/] });
    await page.route('**/*.wasm', (route) => route.fulfill({ status: 503 }), { times: 1 });
    await assert.rejects(page.evaluate('hence.preload(cases)'), /could not load the wasm/);
    await page.evaluate(() => show(h(rust.Tally)));
    await expectText(page.locator('#tally'), '0');
  });

  test('a failed download reaches the boundary, whose reset tries again', async (t) => {
    const page = await start(t, { isCold: true, expectErrors: [CAUGHT, /503/] });
    let downloads = 0;
    const wasm = new URL('../pkg/react_bridge_bg.wasm', import.meta.url).pathname;
    await page.route('**/cdn/cases', (route) => route.fulfill(++downloads === 1 ? { status: 503 } : { path: wasm }));
    await page.evaluate(() => show(h(hence.bridge(cases, { url: '/cdn/cases' }).Tally)));
    await expectText(page.getByRole('alert'), /^Hence could not load the wasm from \/cdn\/cases: .*503/);
    assert.equal(downloads, 1);
    await eventually(async () => {
      await page.evaluate(() => document.querySelector('[role=alert]')?.click());
      assert.equal(await page.locator('#tally').count(), 1);
    });
    assert.equal(downloads, 2);
  });
}
