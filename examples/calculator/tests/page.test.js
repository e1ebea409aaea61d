import assert from 'node:assert/strict';
import { test } from 'node:test';
import { PHONE, expectText, open } from '#support';

async function calculator(t, options) {
  const page = await open(t, 'calculator', options);
  async function click(ids) {
    for (const id of ids.split(' ')) await page.click(`#${id}`);
  }
  return { page, click, display: page.locator('#display'), formula: page.locator('#formula') };
}

test('every button does its job', async (t) => {
  const { click, display, formula } = await calculator(t);
  await expectText(display, '0');
  await click('three add five multiply six subtract two divide four equals');
  await expectText(display, '32.5');
  await expectText(formula, '3 + 5 × 6 − 2 ÷ 4 =');
  await click('zero zero one decimal decimal seven eight nine zero one backspace');
  await expectText(display, '1.7890');
  await click('clear');
  await expectText(display, '0');
  await expectText(formula, '');
});

test('dividing by zero says so, and the next key recovers', async (t) => {
  const { click, display } = await calculator(t);
  await click('one divide zero equals');
  await expectText(display, 'Cannot divide by zero');
  await click('decimal one add decimal two equals');
  await expectText(display, '0.3');
});

test('typing works at once, and Enter after a click is equals', async (t) => {
  const { page, click, display } = await calculator(t);
  await page.keyboard.type('1,5*4\n');
  await expectText(display, '6');
  await click('add seven');
  await page.keyboard.press('Enter');
  await expectText(display, '13');
  await page.keyboard.press('Escape');
  await expectText(display, '0');
});

test('Enter and Space press a button that was tabbed to', async (t) => {
  const { page, display } = await calculator(t);
  await page.focus('#seven');
  for (const key of ['Enter', 'Enter', 'Tab', 'Space']) await page.keyboard.press(key);
  await expectText(display, '778');
  await page.keyboard.type('+2\n');
  await expectText(display, '780');
});

test('it leaves alone the keys of the page around it', async (t) => {
  const { page, display, formula } = await calculator(t);
  await page.evaluate(() => {
    document.body.append(document.createElement('input'));
    window.taken = [];
    addEventListener('keydown', (event) => event.defaultPrevented && window.taken.push(event.key));
  });
  await page.locator('input').pressSequentially('1+2');
  assert.equal(await page.inputValue('input'), '1+2');
  await page.getByRole('group', { name: 'Calculator' }).focus();
  for (const key of ['Escape', 'Control+0', 'Alt+1', 'a', '5']) await page.keyboard.press(key);
  await expectText(display, '5');
  await expectText(formula, '5');
  assert.deepEqual(await page.evaluate(() => window.taken), ['5']);
});

test('calculator.css reaches only the calculator', async (t) => {
  const { page } = await calculator(t);
  const selectors = await page.evaluate(() => {
    const sheet = [...document.styleSheets].find(({ href }) => href.endsWith('/calculator.css'));
    const within = (rule) => rule.selectorText?.split(', ') ?? [...rule.cssRules].flatMap(within);
    return within(sheet);
  });
  assert(selectors.length > 0);
  assert.deepEqual(selectors.filter((selector) => !selector.startsWith('.calculator')), []);
});

test('long entries, results and messages fit a phone', async (t) => {
  const { page, display } = await calculator(t, { viewport: PHONE });
  for (const [keys, shown] of [
    ['-1234567890123456', '123456789012'],
    ['*1000000000*1000000000*1000000000=', '-1.23456789012e38'],
    ['/0=', 'Cannot divide by zero'],
  ]) {
    await page.keyboard.type(keys);
    await expectText(display, shown);
    assert.equal(await page.getByText('At most 12 digits').count(), Number(shown === '123456789012'));
    assert.equal(await display.evaluate((node) => node.scrollWidth - node.clientWidth), 0);
    assert.equal(await page.evaluate(() => document.documentElement.scrollWidth), PHONE.width);
  }
});

test('another crate can embed two, in a form, and hear each result', async (t) => {
  const page = await open(t, 'embedded-calculator');
  await page.click('#a-two');
  await page.keyboard.type('*3\n\n+0\n/0\n');
  await page.click('#b-nine');
  await expectText(page.locator('#a-display'), 'Cannot divide by zero');
  await expectText(page.locator('#b-formula'), '9');
  await expectText(page.locator('#log'), '6 6');
  await expectText(page.locator('#root'), 'untouched');
});
