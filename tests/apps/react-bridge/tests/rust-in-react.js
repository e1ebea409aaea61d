import assert from 'node:assert/strict';
import { test } from 'node:test';
import { eventually, expectText } from '#support';

export const ORDER = { orderId: 7, lines: ['freeSample', { item: { unitPrice: 1.5 } }], stock: { tea: 2 }, discount: 5 };

const takeLog = (page) => page.evaluate(() => log.splice(0));

export function rustInReact(start) {
  test('an installed pkg loads once for many components, behind the fallback', async (t) => {
    const downloads = [];
    const page = await start(t, { isCold: true });
    await page.route('**/*.wasm', (route) => downloads.push(route));
    await page.evaluate(() => show(h(example.Counter, { step: 3 }), h(example.Card, { title: 'A' }), h(example.Card, { title: 'B' })));
    await expectText(page.locator('#root'), 'Loading');
    await eventually(() => downloads[0].continue());
    await page.getByRole('button', { name: 'Add' }).locator('svg.lucide-plus').click();
    await expectText(page.getByTestId('count'), '3');
    assert.equal(downloads.length, 1);
  });

  test('data crosses both ways, and equal props cost no render', async (t) => {
    const page = await start(t);
    const render = (order, label) => page.evaluate((props) => show(h(rust.Echo, { ...props, onEcho: (it) => log.push(it) })), { order, label });
    await render(ORDER);
    const shown = 'Order { order_id: 7, lines: [FreeSample, Item { unit_price: 1.5 }], stock: {"tea": 2}, gift_note: None, discount: 5 } None';
    await expectText(page.getByRole('button'), shown);
    await takeLog(page);
    await render(ORDER);
    await render({ ...ORDER, orderId: 7n, giftNote: null }, null);
    await page.getByRole('button').click();
    assert.deepEqual(await takeLog(page), [{ ...ORDER, giftNote: null }]);
    await render({ ...ORDER, orderId: 2n ** 64n - 1n }, '😀');
    await expectText(page.getByRole('button'), /18446744073709551615.*Some\("😀"\)$/);
    assert.deepEqual(await takeLog(page), ['render']);
  });

  test('new props keep the state, and the latest callback is called', async (t) => {
    const page = await start(t);
    const render = (name, step) =>
      page.evaluate((it) => show(h(rust.Tally, { step: it.step, onChange: (n) => log.push(it.name + n) }, it.name)), { name, step });
    await render('a');
    await page.locator('#tally').click();
    await eventually(async () => assert((await takeLog(page)).includes('a1')));
    await render('b');
    await expectText(page.locator('#root'), '1b');
    assert.deepEqual(await takeLog(page), []);
    await render('c', 10);
    await page.locator('#tally').click();
    assert.deepEqual(await takeLog(page), ['render', 'c11', 'render']);
  });

  test('the latest callback is called while the component is hidden too', async (t) => {
    const page = await start(t);
    const render = (mode) =>
      page.evaluate((it) => {
        const tally = h(rust.Tally, { onChange: () => log.push(it) });
        show(React.Activity ? h(React.Activity, { mode: it }, tally) : tally);
      }, mode);
    for (const mode of ['visible', 'hidden']) await render(mode);
    await eventually(async () => {
      await page.locator('#tally').dispatchEvent('click');
      assert((await takeLog(page)).includes('hidden'));
    });
  });

  test('an optional JsValue is None for null and undefined alone', async (t) => {
    const page = await start(t);
    await page.evaluate(() => show(...[null, undefined, 0].map((value) => h(rust.Anything, { value }))));
    await expectText(page.locator('#root'), 'nonenonesome');
  });

  test('children keep their state, context and events, and are there before the first paint', async (t) => {
    const page = await start(t);
    const first = await page.evaluate(() => {
      function Child() {
        const [clicks, setClicks] = React.useState(0);
        return h('button', { id: 'child', onClick: () => setClicks(clicks + 1) }, React.useContext(Theme), clicks);
      }
      globalThis.render = (value, hasChild = true) =>
        show(h(Theme.Provider, { value }, h('div', { onClick: (event) => log.push(event.target.id) }, h(rust.Tally, null, hasChild && h(Child)))));
      globalThis.render('dark');
      return document.getElementById('root').textContent;
    });
    assert.equal(first, '0dark0');
    await takeLog(page);
    await page.locator('#child').click();
    await page.locator('#tally').click();
    assert.deepEqual(await takeLog(page), ['child', 'render', 'tally']);
    await page.evaluate('render("light")');
    await expectText(page.locator('#root'), '1light1');
    await page.evaluate('render("light", false)');
    await expectText(page.locator('#root'), '1');
    await page.evaluate('render("light")');
    await expectText(page.locator('#root'), '1light0');
  });

  test('a child that suspends leaves the Rust state alone', async (t) => {
    const page = await start(t);
    await page.evaluate(() => show(h(rust.Tally)));
    await page.locator('#tally').click();
    await page.evaluate(() => {
      const Late = React.lazy(() => new Promise((resolve) => (globalThis.arrive = () => resolve({ default: () => 'late' }))));
      show(h(rust.Tally, null, h(Late)));
    });
    await page.getByText('Loading').waitFor();
    assert.equal(await page.locator('#tally').isVisible(), false);
    await page.evaluate('arrive()');
    await expectText(page.locator('#root'), '1late');
    assert.equal(await page.locator('#tally').isVisible(), true);
  });

  test('state lasts while the component is hidden or moved, and ends when it is removed', async (t) => {
    const page = await start(t);
    const render = (mode, keys) =>
      page.evaluate((it) => {
        const tallies = [...it.keys].map((key) => h(rust.Tally, { key }, key));
        // React 18 has no Activity.
        show(React.Activity ? h(React.Activity, { mode: it.mode }, tallies) : h('div', { hidden: it.mode === 'hidden' }, tallies));
      }, { mode, keys });
    await render('visible', 'ab');
    await page.locator('#tally').first().click();
    await render('hidden', 'ab');
    await render('visible', 'ba');
    await expectText(page.locator('#root'), '0b1a');
    await render('hidden', 'ba');
    assert(!(await takeLog(page)).includes('clean up'));
    await page.evaluate(() => show());
    await eventually(async () => assert.deepEqual(await page.evaluate('log'), ['clean up', 'clean up']));
  });

  test('a callback may set state during the commit, even to remove its caller', async (t) => {
    const page = await start(t);
    await page.evaluate(() => {
      function Once() {
        const [isDone, setDone] = React.useState(false);
        return isDone ? 'done' : h(rust.Tally, { onMount: () => setDone(true) });
      }
      show(h(Once));
    });
    await expectText(page.locator('#root'), 'done');
  });

  test('a render prop fills rows that are really in their table', async (t) => {
    const page = await start(t);
    const render = (names, tag) =>
      page.evaluate((it) => show(h('table', null, h(rust.Rows, { names: it.names, cell: (name) => h(it.tag, null, name) }))), { names, tag });
    await render(['a', 'b'], 'b');
    assert.deepEqual(await page.locator('table > tbody > tr > td b').allTextContents(), ['a', 'b']);
    await render(['c', 'a'], 'u');
    assert.deepEqual(await page.locator('table > tbody > tr > td u').allTextContents(), ['c', 'a']);
  });

  test('React reads stores and sends to them, in step with Rust', async (t) => {
    const page = await start(t, { isCold: true });
    await page.evaluate(() => {
      function Reader() {
        const [{ names }, send] = hence.useStore(rust.cart, (cart) => ({ names: cart.itemNames }));
        const [[total], [, setPrice]] = [hence.useStore(rust.total), hence.useStore(rust.unitPrice)];
        Object.assign(globalThis, { send, setPrice });
        return h('p', null, `${names} ${total}`);
      }
      function IsEmpty() {
        log.push('render');
        return `${hence.useStore(rust.cart, (cart) => cart.itemNames.length === 0)[0]}`;
      }
      show(h(Reader), h(rust.Basket), h(IsEmpty));
    });
    await page.locator('#basket').click();
    await expectText(page.locator('#root'), 'rust 2rustfalse');
    await takeLog(page);
    await page.evaluate('send({ type: "add", name: "js" }), setPrice(5)');
    await expectText(page.locator('#root'), 'rust,js 10rust,jsfalse');
    assert.deepEqual(await takeLog(page), []);
    await assert.rejects(page.evaluate('send({ type: "ad" })'), /The store cart got a bad `action.type`: unknown variant `ad`, expected `add` or `explode`/);
  });

  test('1,000 mounts run every clean-up and leave nothing behind', async (t) => {
    const page = await start(t);
    const session = await page.context().newCDPSession(page);
    async function cycle(times) {
      const counts = await page.evaluate(async ([count, order]) => {
        for (let done = 0; done < count; done++) {
          show(h(rust.Tally, { onChange() {} }, h(rust.Echo, { order })), done % 10 === 0 && h(rust.Form));
          show();
          await Promise.resolve();
        }
        await new Promise((resolve) => setTimeout(resolve, 200));
        const lines = log.splice(0);
        const [mounts, cleanUps] = ['mount', 'clean up'].map((line) => lines.filter((it) => it === line).length);
        globalThis.styles.clear();
        return { mounts, cleanUps, rust: [...cases.live()] };
      }, [times, ORDER]);
      await session.send('HeapProfiler.collectGarbage');
      return { ...counts, dom: await session.send('Memory.getDOMCounters') };
    }
    const [warm, late] = [await cycle(20), await cycle(1000)];
    assert.deepEqual([late.mounts, late.cleanUps], [1000, 1000]);
    assert.deepEqual([late.rust, late.dom], [warm.rust, warm.dom]);
  });
}
