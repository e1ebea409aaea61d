// Fields, on the fixture 'cases'.

import assert from 'node:assert/strict';
import { test } from 'node:test';
import { eventually, expectText } from '#support';
import { show } from './cases.js';

const field = (page) => page.$eval('#field', (field) => [field.value, field.selectionStart]);

async function putCaret(page, place) {
  await page.click('#field');
  await page.keyboard.press('Home');
  for (let moved = 0; moved < place; moved++) await page.keyboard.press('ArrowRight');
}

for (const kind of ['input', 'textarea', 'spread']) {
  test(`${kind}: the caret stays in the middle, and only a rejected edit is written`, async (t) => {
    const page = await show(t, 'text-field', { kind, initial: 'ad' });
    await page.$eval('#field', (field) => {
      const { get, set } = Object.getOwnPropertyDescriptor(Object.getPrototypeOf(field), 'value');
      Object.defineProperty(field, 'value', {
        get,
        set(text) {
          window.log.push(text);
          set.call(field, text);
        },
      });
    });
    await putCaret(page, 1);
    await page.keyboard.type('bc');
    assert.deepEqual(await field(page), ['abcd', 3]);
    await page.expectLog([]);

    await page.keyboard.type('7');
    assert.deepEqual(await field(page), ['abcd', 3]);
    await page.expectLog(['abcd']);
    await expectText(page.locator('output'), 'abcd');
  });
}

test('the caret stays when the handler changes what was typed', async (t) => {
  const page = await show(t, 'text-field', { initial: 'AD', upper: true });
  await putCaret(page, 1);
  await page.keyboard.type('bc');
  assert.deepEqual(await field(page), ['ABCD', 3]);
});

const compositions = [
  ['accepted', {}, ['n', 'に', 'にh', 'にほ'], '日本', 'A日本Z'],
  ['changed by the handler', { upper: true }, ['c', 'ca', 'caf'], 'café', 'ACAFÉZ'],
  ['rejected half way', {}, ['n', 'ni', 'ni3'], '你', 'A你Z'],
  ['rejected in the end', {}, ['n', 'ni'], '2', 'AniZ'],
];

for (const [name, props, steps, result, expected] of compositions) {
  test(`a composition survives renders: ${name}`, async (t) => {
    const page = await show(t, 'text-field', { ...props, initial: 'AZ' });
    const devtools = await page.context().newCDPSession(page);
    await page.evaluate(() => addEventListener('compositionstart', () => window.log.push('start')));
    await putCaret(page, 1);
    for (const text of steps) {
      await devtools.send('Input.imeSetComposition', { text, selectionStart: text.length, selectionEnd: text.length });
      await page.update({ ...props, title: text });
      assert.equal(await page.inputValue('#field'), `A${text}Z`);
    }
    await devtools.send('Input.insertText', { text: result });
    await eventually(async () => assert.deepEqual(await field(page), [expected, expected.length - 1]));
    await expectText(page.locator('output'), expected);
    await page.expectLog(['start']);
  });
}

async function changeEveryChoice(page) {
  await page.click('[type=checkbox]');
  await page.click('#m');
  await page.keyboard.press('ArrowDown');
  await page.click('#many :text("egg")', { modifiers: ['ControlOrMeta'] });
}

const choices = async (page) => [await page.read('input', 'checked'), await page.read('option:checked', 'value')];

test('checkboxes, radio buttons and selects follow accepted changes', async (t) => {
  const page = await show(t, 'choices');
  await changeEveryChoice(page);
  await expectText(page.locator('output'), 'true l ham+egg');
  assert.deepEqual(await choices(page), [[true, false, false, true], ['l', 'ham', 'egg']]);
  await page.press('#one', 'ArrowUp');
  assert.deepEqual(await choices(page), [[true, false, true, false], ['m', 'ham', 'egg']]);
});

test('rejected choices are undone, though nothing renders', async (t) => {
  const page = await show(t, 'choices', { locked: true });
  await changeEveryChoice(page);
  await page.press('#one', 'ArrowDown');
  assert.deepEqual(await choices(page), [[false, true, false, false], ['s', 'ham']]);
  await page.expectLog(['render']);
});

test('a number can be typed through forms that print otherwise', async (t) => {
  const page = await show(t, 'number-field');
  for (const [typed, number] of [['1.05', '1.05'], ['-0.50', '-0.5'], ['1e3', '1000'], ['007', '7']]) {
    await page.press('input', 'ControlOrMeta+a');
    await page.keyboard.type(typed);
    assert.equal(await page.inputValue('input'), typed);
    await expectText(page.locator('output'), number);
  }
});

for (const nested of [false, true]) {
  test(`a field that follows \`change\` can be typed in${nested ? ', inside another root' : ''}`, async (t) => {
    const page = await show(t, nested ? 'host' : 'on-change');
    if (nested) await page.evaluate(() => new window.cases.App('#slot').show('on-change', {}));
    await page.click('#own');
    for (const key of [...'one', 'Tab', ...'two', 'Tab']) await page.keyboard.press(key);
    await expectText(page.locator('output'), 'one/two');
    assert.deepEqual(await page.read('#own, #shared', 'value'), ['one', 'two']);
  });
}

test('a select finds its option, whenever that arrives', async (t) => {
  const page = await show(t, 'select', { value: 'b', values: ['a', 'c'], options: ['a', 'b', 'c'] });
  const expectChosen = async (one, many) => {
    assert.deepEqual(await page.read('select:not([multiple])', 'value'), [one, one, one]);
    assert.deepEqual(await page.read('#many :checked', 'value'), many);
  };
  await expectChosen('b', ['a', 'c']);
  const wanted = { value: 'd', values: ['d', 'b'] };
  await page.update({ ...wanted, options: [] });
  await page.update({ ...wanted, options: ['a', 'b', 'd'] });
  await expectChosen('d', ['b', 'd']);
  await page.update({ ...wanted, options: ['b', 'd', 'a'] });
  await expectChosen('d', ['b', 'd']);
  await page.update({ value: '', values: [], options: ['b', ''] });
  await expectChosen('', []);
});

test('live properties are right, also after the user has changed them', async (t) => {
  const page = await show(t, 'live', { text: 'one', on: true, value: 150, max: 200 });
  const expectLive = async (text, on, value) => {
    assert.deepEqual(await page.read('#text, textarea', 'value'), [text, text]);
    assert.deepEqual(await page.$eval('#box', (box) => [box.checked, box.indeterminate]), [on, on]);
    assert.equal(await page.inputValue('select'), on ? 'b' : 'a');
    assert.deepEqual(await page.read('video', 'muted'), [on, true]);
    assert.deepEqual(await page.read('[type=range]', 'value'), [value, '150']);
  };
  await expectLive('one', true, '150');
  for (const selector of ['#text', 'textarea']) await page.press(selector, 'x');
  await page.press('#range', 'ArrowRight');
  await expectLive('one', true, '150');
  await page.update({ text: 'two\u00a0', on: false, value: 300, max: 400 });
  await expectLive('two\u00a0', false, '300');
});

test('false and None: absent, the text `false`, removed', async (t) => {
  const page = await show(t, 'attributes', { on: true, title: '', colour: 'red' });
  const attributes = () => page.$eval('button', (node) => Object.fromEntries([...node.attributes].map((it) => [it.name, it.value])));
  assert.deepEqual(await attributes(), { disabled: '', 'aria-expanded': 'true', title: '', class: 'a b', style: 'color: red;' });
  await page.update({ on: false });
  assert.deepEqual(await attributes(), { 'aria-expanded': 'false', class: 'a', style: '' });
});

test('a reset leaves a controlled field at its state', async (t) => {
  const page = await show(t, 'text-field', { initial: 'a' });
  await putCaret(page, 1);
  await page.keyboard.type('b');
  await page.click('[type=reset]');
  await page.nextFrame();
  assert.equal(await page.inputValue('#field'), 'ab');
});

test("uncontrolled fields are the user's until the form is reset", async (t) => {
  const page = await show(t, 'uncontrolled');
  const values = async () => [...(await page.read('input:not([type]), textarea', 'value')), await page.isChecked('[type=checkbox]')];
  await page.fill('input', 'mine');
  await page.fill('textarea', 'too');
  await page.click('[type=checkbox]');
  await page.update({ title: 'again' });
  assert.deepEqual(await values(), ['mine', 'too', false]);
  await page.click('[type=reset]');
  assert.deepEqual(await values(), ['start', 'notes', true]);
});
