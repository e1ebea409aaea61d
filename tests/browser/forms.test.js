// Fields, on the fixture 'cases'.
// xtask: browser firefox webkit

import assert from 'node:assert/strict';
import { test } from 'node:test';
import { chromiumOnly, eventually, expectText } from '#support';
import { openCases, show } from './cases.js';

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
  test(`a composition survives renders: ${name}`, chromiumOnly('WebDriver has no input method'), async (t) => {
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
  await page.click('#box');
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
  const values = async () => [...(await page.read('input:not([type]), textarea', 'value')), await page.isChecked('[type=checkbox]'), await page.inputValue('select')];
  await page.press('select', 'ArrowDown');
  await page.fill('input', 'mine');
  await page.fill('textarea', 'too');
  await page.click('[type=checkbox]');
  await page.update({ title: 'again' });
  assert.deepEqual(await values(), ['mine', 'too', false, 'L']);
  await page.click('[type=reset]');
  assert.deepEqual(await values(), ['start', 'notes', true, 'M']);
});

/** Runs in the page. */
const formData = (form) => [...new FormData(form).values()].join();

for (const name of ['text', 'password', 'number', 'textarea']) {
  test(`a form around the root can be read as soon as it is reset, after typing in the ${name} field`, async (t) => {
    const page = await openCases(t);
    await page.evaluate(() => document.body.appendChild(document.createElement('form')).append(document.getElementById('root')));
    await page.show('every-field');
    await page.click('[name=box]');
    await page.click(`[name=${name}]`);
    for (const key of ['End', '2']) await page.keyboard.press(key);
    const atOnce = await page.$eval('form', (form) => [form.reset(), ...new FormData(form).values()].slice(1).join());
    await page.nextFrame();
    assert.deepEqual([atOnce, await page.$eval('form', formData)], ['12,12,12,12,on,12', '12,12,12,12,on,12']);
    assert.deepEqual(await page.read('[name=password], textarea', 'defaultValue'), ['', '']);
  });
}

test('what a reset handler sets is in the form as soon as the reset is over', async (t) => {
  const page = await show(t, 'every-field', { clears: true });
  await page.click('[name=text]');
  await page.keyboard.type('2');
  assert.equal(await page.$eval('form', (form) => [form.reset(), ...new FormData(form).values()].slice(1).join()), '0,0,0,0,0');
});

for (const typed of ['good ', '']) {
  test(`the app can clear a field in the middle of a composition, after "${typed}"`, chromiumOnly('WebDriver has no input method'), async (t) => {
    const page = await show(t, 'message');
    const devtools = await page.context().newCDPSession(page);
    await page.click('#field');
    await page.keyboard.type(typed);
    await devtools.send('Input.imeSetComposition', { text: 'day', selectionStart: 3, selectionEnd: 3 });
    await page.click('button');
    assert.equal(await page.inputValue('#field'), '');
    await page.keyboard.type('a');
    assert.equal(await page.inputValue('#field'), 'a');
  });
}

test('a number is cleared by None, but not by its own unfinished text', async (t) => {
  const page = await show(t, 'number-field');
  await page.click('input');
  await page.keyboard.type('5');
  await page.click('button');
  assert.equal(await page.inputValue('input'), '');
  await page.click('input');
  for (const key of ['-', '5', 'Backspace', '7']) await page.keyboard.press(key);
  await expectText(page.locator('output'), '-7');
});

test('None empties each kind of field, unless it is the answer to an edit', async (t) => {
  const page = await show(t, 'optional');
  await page.click('#field');
  for (const key of ['End', 'x']) await page.keyboard.press(key);
  assert.equal(await page.$eval('form', formData), '1x,note,on,l');
  await page.keyboard.press('Backspace');
  await page.click('button');
  assert.equal(await page.$eval('form', formData), ',,s');
  await page.$eval('form', (form) => form.reset());
  assert.equal(await page.$eval('form', formData), ',,s');
});

test('a checkbox or radio button follows its state though its click is prevented', async (t) => {
  const page = await show(t, 'prevented');
  for (const [clicked, isOn] of [['#box', true], ['#box', false], ['#on', true], ['#off', false]]) {
    await page.click(clicked);
    await eventually(async () => assert.deepEqual(await page.read('input', 'checked'), [isOn, !isOn, isOn]));
  }
});

test('an editable element that follows its own input keeps its caret', async (t) => {
  const page = await show(t, 'editable');
  for (const selector of ['#text', '#markup', '#beside']) {
    await page.click(selector);
    await page.keyboard.press('End');
    await page.keyboard.type('abc');
    assert.equal(await page.textContent(selector), 'xabc');
  }
  await page.click('#text');
  for (const key of ['End', 'Enter', 'd', 'e']) await page.keyboard.press(key);
  assert.equal((await page.read('#text', 'innerText'))[0].trim(), 'xabc\nde');
});

test('a new value waits while the user types in a field that follows `change`', async (t) => {
  const page = await show(t, 'draft', { title: 'one' });
  await page.click('#field');
  await page.update({ title: 'two' });
  for (const key of ['End', '!']) await page.keyboard.press(key);
  await page.update({ title: 'three' });
  assert.equal(await page.inputValue('#field'), 'two!');
  await page.keyboard.press('Tab');
  await page.expectLog(['two!']);
  assert.equal(await page.inputValue('#field'), 'three');

  // Text that is back to what it was gets no `change`.
  await page.click('#field');
  for (const key of ['End', '!', 'Backspace']) await page.keyboard.press(key);
  await page.update({ title: 'four' });
  await page.click('#other');
  assert.equal(await page.inputValue('#field'), 'four');
});

test('the Enter that confirms a composition counts as composing, as Safari sends it too', async (t) => {
  const page = await show(t, 'enter');
  await page.press('input', 'Enter');
  await page.$eval('input', (field) => {
    for (const fields of [{ isComposing: true }, { keyCode: 229 }]) field.dispatchEvent(new KeyboardEvent('keydown', { key: 'Enter', bubbles: true, ...fields }));
  });
  await page.expectLog(['false', 'true', 'true']);
});
