import assert from 'node:assert/strict';
import { test } from 'node:test';
import { PHONE, expectText, open } from '#support';

async function converter(t, options) {
  const page = await open(t, 'celsius', options);
  const input = page.getByLabel('Celsius', { exact: true });
  return { page, input, result: page.getByTestId('fahrenheit'), cause: page.locator('#cause') };
}

test('converts what people type, and leaves it as typed', async (t) => {
  const { input, result } = await converter(t);
  await expectText(result, '?°F');
  for (const [typed, shown] of [
    ['100', '212.00°F'],
    ['\u00a036,6 ', '97.88°F'],
    ['−40 °C', '-40.00°F'],
    ['-17.78', '0.00°F'],
    ['  ', '?°F'],
  ]) {
    await input.fill(typed);
    await expectText(result, shown);
    assert.equal(await input.inputValue(), typed);
  }
});

test('an error names its cause, and goes when the text is mended', async (t) => {
  const { input, result, cause } = await converter(t);
  for (const [typed, reason] of [
    ['<b>warm</b>', /not a number/],
    ['1,234', '1,234 is ambiguous. Write 1.234 or 1234.'],
    ['-300', /absolute zero/],
    ['1e999', /too large/],
  ]) {
    await input.fill(typed);
    await expectText(cause, reason);
    await expectText(result, 'error');
    assert.equal(await input.getAttribute('aria-invalid'), 'true');
  }
  await input.fill('0');
  await expectText(result, '32.00°F');
  await expectText(cause, '');
  assert.equal(await input.getAttribute('aria-invalid'), 'false');
});

test('works by keyboard, and the caret stays where it is', async (t) => {
  const { page, result } = await converter(t);
  for (const key of ['Tab', 'Tab', '1', '5', 'ArrowLeft', '0', '.']) await page.keyboard.press(key);
  await expectText(result, '50.90°F');
});

test('the longest result and message fit a phone', async (t) => {
  const { page, input, result } = await converter(t, { viewport: PHONE });
  for (const [typed, shown] of [['999999999999', '1800000000030.20°F'], ['9'.repeat(5000), 'error']]) {
    await input.fill(typed);
    await expectText(result, shown);
    assert.equal(await page.evaluate(() => document.documentElement.scrollWidth), PHONE.width);
  }
});
