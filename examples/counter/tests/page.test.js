import assert from 'node:assert/strict';
import { test } from 'node:test';
import { PHONE, expectText, open } from '#support';

test('starts at 0, and counts up and below zero', async (t) => {
  const page = await open(t, 'counter');
  const count = page.getByTestId('count');
  await expectText(count, '0');
  await page.getByRole('button', { name: '+' }).click({ clickCount: 2 });
  await expectText(count, '2');
  await page.getByRole('button', { name: '-' }).click({ clickCount: 3 });
  await expectText(count, '-1');
});

test('loses no click when many come in one task', async (t) => {
  const page = await open(t, 'counter');
  await page.getByRole('button', { name: '+' }).evaluate((button) => {
    for (let click = 0; click < 100; click++) button.click();
  });
  await expectText(page.getByTestId('count'), '100');
});

test('works by keyboard, and the count is announced', async (t) => {
  const page = await open(t, 'counter');
  await page.getByRole('link').focus();
  for (const key of ['Tab', 'Enter', 'Tab', 'Space', 'Enter', 'Space']) await page.keyboard.press(key);
  await expectText(page.getByRole('status'), '2');
});

test('fits a phone', async (t) => {
  const page = await open(t, 'counter', { viewport: PHONE });
  await expectText(page.getByTestId('count'), '0');
  assert.equal(await page.evaluate(() => document.documentElement.scrollWidth), PHONE.width);
});
