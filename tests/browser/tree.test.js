// What is in the document, on the fixture 'cases'.
// xtask: browser firefox webkit

import assert from 'node:assert/strict';
import { test } from 'node:test';
import { openCases, show } from './cases.js';

const HTML = 'http://www.w3.org/1999/xhtml';
const SVG = 'http://www.w3.org/2000/svg';
const MATHML = 'http://www.w3.org/1998/Math/MathML';

test('each element has the namespace of its place', async (t) => {
  const page = await show(t, 'namespaces', { box: '0 0 8 9', use: '#layer' });
  const places = {
    [HTML]: ['#html-link', '#static-div', '#foreign-link', '#math-link'],
    [SVG]: ['svg', 'circle', '#svg-link', '#portal-link'],
    [MATHML]: ['math', 'mi', 'msup'],
  };
  for (const [namespace, selectors] of Object.entries(places)) {
    for (const selector of selectors) assert.deepEqual(await page.read(selector, 'namespaceURI'), [namespace], selector);
  }
  assert.equal(await page.$eval('svg', (svg) => svg.viewBox.baseVal.height), 9);
  assert.equal(await page.$eval('use', (use) => use.href.baseVal), '#layer');
  await page.update({ box: '0 0 1 1' });
  assert.equal(await page.$eval('use', (use) => use.attributes.length), 0);
});

test('the tree is the one that was written, not the one that a parser would make', async (t) => {
  const page = await show(t, 'unparsable', { text: 'a' });
  await page.update({ text: 'b' });
  assert.equal(
    await page.innerHTML('#root'),
    '<table><tr><td>b</td></tr></table><p><div>b</div></p><a href="#a"><a href="#b">b</a></a>',
  );
});

test('a duplicate key shows every item, and is named in a warning', async (t) => {
  const page = await show(t, 'keys', { items: ['apple', 'pear'] });
  const warning = page.waitForEvent('console', (message) => message.type() === 'warning');
  for (const items of [['apple', 'pear', 'pear'], ['pear', 'apple', 'pear', 'apple'], ['pear']]) {
    await page.update({ items });
    assert.deepEqual(await page.read('b', 'textContent'), items.map((item) => item + item));
  }
  assert.match((await warning).text(), /key `pear`/);
});

for (const kind of ['integer', 'string', 'tuple', 'fragment']) {
  test(`state and nodes follow ${kind} keys`, async (t) => {
    const page = await show(t, 'keys', { kind, items: [...'abcd'] });
    await page.$$eval('b', (nodes) => nodes.forEach((node) => (node.mark = node.textContent[0])));
    await page.update({ kind, items: [...'dbea'] });
    assert.equal(await page.textContent('#root'), kind === 'fragment' ? '[dddbbbeeeaaa]' : '[ddbbeeaa]');
    assert.deepEqual(await page.read('b', 'mark'), ['d', 'b', undefined, 'a']);
    await page.expectLog([...'abcde'].map((name) => `mount ${name}`));
  });
}

test('keyed items that render nothing keep their state and place', async (t) => {
  const page = await show(t, 'keys', { items: [...'abc'], hidden: [...'ac'] });
  await page.update({ items: [...'cba'], hidden: [...'abc'] });
  assert.equal(await page.textContent('#root'), '[]');
  await page.update({ items: [...'cab'] });
  assert.equal(await page.textContent('#root'), '[ccaabb]');
  await page.expectLog(['mount a', 'mount b', 'mount c']);
});

function defineShadowField() {
  customElements.define('shadow-field', class extends HTMLElement {
    constructor() {
      super();
      this.attachShadow({ mode: 'open' }).append(Object.assign(document.createElement('input'), { value: 'hello' }));
    }
  });
}

for (const hasMoveBefore of [true, false]) {
  for (const selector of ['#b', '#b-rich', '#b-shadow input']) {
    test(`focus and selection in ${selector} stay when its row moves, ${hasMoveBefore ? 'with' : 'without'} moveBefore`, async (t) => {
      const page = await openCases(t);
      await page.evaluate(defineShadowField);
      if (!hasMoveBefore) assert(await page.evaluate(() => delete Element.prototype.moveBefore && !document.body.moveBefore));
      await page.show('rows', { items: [...'acdbe'] });
      await page.click(selector);
      for (const key of ['Home', 'ArrowRight', 'Shift+ArrowRight', 'Shift+ArrowRight']) await page.keyboard.press(key);
      await page.expectLog(['focusin']);
      for (const order of ['bacde', 'acdeb']) {
        await page.update({ items: [...order] });
        assert.deepEqual(await page.read('li > input', 'id'), [...order]);
      }
      await page.keyboard.type('X');
      assert.equal(await page.$eval(selector, (field) => field.value ?? field.textContent), 'hXlo');
      await page.expectLog([]);
    });
  }
}

test('a message above a focused input adds one node and moves none', async (t) => {
  const page = await show(t, 'rows', { items: ['a'] });
  await page.click('#a');
  await page.takeLog();
  await page.$eval('#root', (root) => {
    const names = (nodes) => [...nodes].map((node) => node.nodeName);
    const note = (record) => window.log.push([names(record.addedNodes), names(record.removedNodes)]);
    new MutationObserver((records) => records.forEach(note)).observe(root, { childList: true, subtree: true });
  });
  await page.update({ items: ['a'], message: 'Saved' });
  await page.expectLog([[['P'], []]]);
  assert.equal(await page.$eval(':focus', (node) => node.id), 'a');
});

test('every string of an update arrives intact', async (t) => {
  const strings = ['\ufeffmark', '👩‍👩‍👧 a', 'e\u0301\u0323', '\0nul\0', '', '\ufeff', 'a\x1fb', '𝒳', '\r\n', 'end'];
  // The first text of an update is the one that a decoder would strip.
  const page = await show(t, 'strings', { items: strings.toReversed() });
  for (const items of [strings, strings.toReversed(), strings]) {
    await page.update({ items });
    assert.deepEqual(await page.read('p', 'textContent'), items);
    assert.deepEqual(await page.read('p', 'title'), items);
    assert.deepEqual(await page.read('b', 'textContent'), items.map((text) => `<${text}>`));
  }
});

test('an update is applied whole when memory grows in the middle of it', async (t) => {
  const page = await openCases(t);
  await page.evaluate(() => {
    customElements.define('data-view', class extends HTMLElement {
      connectedCallback() {
        const { buffer } = window.wasm.memory;
        window.wasm.memory.grow(1);
        window.log.push(`detached: ${buffer.byteLength === 0}, shown: ${document.querySelectorAll('p').length}`);
      }
    });
  });
  const items = ['one', 'two', 'x'.repeat(3_000_000), 'three'];
  await page.show('custom', { items });
  await page.expectLog(['detached: true, shown: 0']);
  assert.deepEqual(await page.read('p', 'title'), items);
});

test('a custom element gets its object through its setter, and its events are heard', async (t) => {
  const page = await openCases(t);
  await page.evaluate(() => {
    window.model = { rows: [] };
    customElements.define('data-view', class extends HTMLElement {
      set model(model) {
        window.log.push(model === window.model);
      }
    });
    const app = new window.cases.App('#root');
    for (const open of [false, true]) app.show('custom', { model: window.model, open });
    const view = document.querySelector('data-view');
    view.dispatchEvent(new CustomEvent('valueChanged'));
    view.dispatchEvent(new CustomEvent('valuechanged'));
    view.dispatchEvent(new CustomEvent('value-changed', { bubbles: true }));
  });
  await page.expectLog([true, 'valueChanged', 'value-changed']);
  assert.equal(await page.innerHTML('#root'), '<data-view open=""></data-view>');
  assert.deepEqual(await page.read('data-view', 'count'), [3]);
});

/** Runs in the page. Translators put an element or a new text node in place of each run of text. */
function translate(style) {
  for (const parent of document.querySelectorAll('#root p')) {
    let last;
    for (const text of Array.from(parent.childNodes)) {
      if (!(text instanceof Text)) continue;
      if (style === 'merged' && last && text.previousSibling === last) {
        last.append(text.data.toUpperCase());
        text.remove();
        continue;
      }
      last = style === 'text' ? new Text() : document.createElement('font');
      last.textContent = text.data.toUpperCase();
      text.replaceWith(last);
    }
  }
}

for (const style of ['font', 'merged', 'text']) {
  test(`a translated page goes on updating, with no stale text: ${style}`, async (t) => {
    const steps = [
      [{ name: 'ann', count: 1, items: [...'abc'] }],
      [{ name: 'bo', count: 2, icon: true, items: [...'cab'] }, ['bo', 'hello, bo!', 'bo2new', '*save', 'cab']],
      [{ count: 3, items: [...'cb'] }, ['', 'hello, !', '3new', 'save', 'cb']],
      [{ name: 'cy', count: 3, icon: true, items: [...'cdb'] }, ['cy', 'hello, cy!', 'cy3new', '*save', 'cdb']],
    ];
    const page = await show(t, 'sentence', steps.shift()[0]);
    for (const [props, expected] of steps) {
      await page.evaluate(translate, style);
      await page.update(props);
      assert.deepEqual((await page.read('#root p', 'textContent')).map((text) => text.toLowerCase()), expected);
    }
  });
}

test('names that hide the properties of a form or the document break nothing', async (t) => {
  const page = await openCases(t);
  const names = await page.evaluate(() => {
    const prototypes = [EventTarget, Node, Element, HTMLElement, HTMLFormElement, Document].map((it) => it.prototype);
    return [...new Set(prototypes.flatMap(Object.getOwnPropertyNames))];
  });
  // Playwright's own scripts would trip over these names, so all of it happens in one call.
  const seen = await page.evaluate((names) => {
    const [root, outside] = ['root', 'outside'].map((id) => document.getElementById(id));
    const app = new window.cases.App('#root');
    const attribute = (node, name) => Element.prototype.getAttribute.call(node, name);
    const seen = [];
    const render = (props) => {
      app.show('clobbered', { names, ...props });
      const forms = [...root.querySelectorAll('form')].map((form) => ['id', 'title', 'style'].map((name) => attribute(form, name)));
      seen.push([root.textContent + outside.textContent, ...forms.map((form) => form.join('|'))]);
    };
    // A field that is deep in a form hides its properties too.
    render({ items: ['a', 'b', 'c'] });
    seen.push([typeof document.importNode, typeof root.querySelector('form').insertBefore]);
    render({ items: ['c', 'a', 'b'], title: 'T', colour: 'red', notes: ['1', '2'], portal: true });
    root.querySelector('button').click();
    render({ items: ['b', 'd'], notes: ['2', '1'] });
    render({ items: ['d'] });
    new window.cases.App('#second').show('counter', {});
    app.unmount();
    return [...seen, root.childNodes.length];
  }, names);
  assert.deepEqual(seen, [
    ['abc', 'a||', 'b||', 'c||'],
    ['object', 'object'],
    ['Tc12Ta12Tb12out', 'c|T|color: red;', 'a|T|color: red;', 'b|T|color: red;'],
    ['b21d21', 'b||', 'd||'],
    ['d', 'd||'],
    0,
  ]);
  await page.expectLog(['button', 'form']);
});

const MEDDLERS = {
  'is normalized': () => document.getElementById('root').normalize(),
  'has its text split': () => {
    for (const node of [...document.querySelectorAll('#root p')].flatMap((parent) => [...parent.childNodes])) if (node.length > 1) node.splitText(1);
  },
  'is highlighted': () => {
    for (const node of [...document.querySelectorAll('#root p')].flatMap((parent) => [...parent.childNodes])) {
      const rest = node.length > 1 && node.splitText(1);
      if (rest) rest.parentNode.insertBefore(document.createElement('mark'), rest).append(rest);
    }
  },
};

for (const [name, meddle] of Object.entries(MEDDLERS)) {
  test(`a page that ${name} goes on updating as a new one would be`, async (t) => {
    const page = await show(t, 'texts', { count: 10 });
    let state = 7;
    const pick = (all) => all[(state = (state * 48271) % 2147483647) % all.length];
    const steps = Array.from({ length: 60 }, () => ({
      count: pick([10, 11, 111]),
      note: pick([undefined, '', 'odd']),
      empty: pick(['', 'full']),
      items: pick([[], ['xx'], ['xx', '', 'yy'], ['yy', 'zz', 'xx']]),
    }));
    const texts = await page.evaluate(`${JSON.stringify(steps)}.map((props) => {
      (${meddle})();
      window.app.show('texts', props);
      const fresh = new window.cases.App('#second');
      fresh.show('texts', props);
      const both = ['root', 'second'].map((id) => [...document.getElementById(id).children].map((it) => it.textContent).join('|'));
      fresh.unmount();
      return both;
    })`);
    assert.deepEqual(texts.map(([got]) => got), texts.map(([, fresh]) => fresh));
  });
}

test('clearing a list removes its rows and nothing else, wherever a script has put them', async (t) => {
  const page = await show(t, 'list', { items: [...'abcd'] });
  await page.$eval('#outside', (outside) => outside.append(document.querySelector('li'), 'x', document.createElement('hr'), 'y'));
  await page.update({ items: [] });
  assert.deepEqual([await page.innerHTML('#root'), await page.innerHTML('#outside')], ['<ul></ul>', 'x<hr>y']);

  await page.update({ items: [...'abcd'] });
  await page.$eval('li:last-child', (row) => row.replaceWith('ours'));
  await page.update({ items: [] });
  assert.equal(await page.innerHTML('#root'), '<ul>ours</ul>');
});
