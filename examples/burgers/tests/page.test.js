import assert from 'node:assert/strict';
import { test } from 'node:test';
import { PHONE, expectText, open } from '#support';

const press = (page, name) => page.getByRole('button', { name }).click();

async function expectSums(page, subtotal, discount, total) {
  for (const [id, text] of Object.entries({ subtotal, discount, total })) {
    await expectText(page.getByTestId(id), text);
  }
}

test('builds an order and confirms it', async (t) => {
  const page = await open(t, 'burgers');
  await press(page, 'Add burger');
  await press(page, 'Add burger');
  await expectSums(page, '30.00', '15.00', '15.00');
  await expectText(page.getByTestId('promotion'), 'Second burger free');

  for (const topping of ['Lettuce', 'Tomatoes']) await page.getByLabel(topping).check();
  for (const topping of ['Onions', 'Cheese', 'Bacon']) await press(page, `${topping}: one more`);
  await press(page, 'Add burger for 15.85');
  await press(page, 'Place order');
  await page.getByRole('heading', { name: 'Order confirmed' }).waitFor();
  await expectSums(page, '45.85', '22.93', '22.92');
  await expectText(page.getByTestId('promotion'), 'Half off the order');
  assert.equal(await page.getByTestId('line').count(), 3);
});

test('Tuesday is the customer’s Tuesday', async (t) => {
  const prepare = (page) => page.clock.setFixedTime(new Date('2026-03-03T02:00:00Z'));
  for (const [timezoneId, price] of [['Europe/Oslo', '10.00'], ['America/Lima', '20.00']]) {
    const page = await open(t, 'burgers', { prepare, timezoneId });
    await press(page, 'Add Turducken');
    await expectSums(page, price, '0.00', price);
  }
});

test('works by keyboard, and the focus is never lost', async (t) => {
  const page = await open(t, 'burgers');
  const keys = async (...all) => {
    for (const key of all) await page.keyboard.press(key);
  };
  await keys('Tab', 'Tab', 'Enter', 'Space');
  await expectSums(page, '10.00', '0.00', '10.00');
  await page.getByRole('button', { name: 'Remove Hot dog' }).first().press('Enter');
  await expectText(page.locator(':focus'), 'Your order');
  await keys('Tab', 'Tab', 'Enter');
  await expectText(page.locator(':focus'), 'Order confirmed');
  await expectSums(page, '5.00', '0.00', '5.00');
  await keys('Tab', 'Enter');
  await expectText(page.locator(':focus'), 'Menu');
});

test('the largest order says so, and fits a phone', async (t) => {
  const page = await open(t, 'burgers', { viewport: PHONE });
  await page.getByRole('button', { name: 'Add Unicorn' }).evaluate((button) => {
    for (let clicks = 0; clicks < 105; clicks++) button.click();
  });
  await expectSums(page, '7920.00', '0.00', '7920.00');
  await expectText(page.getByRole('alert'), 'An order holds 99 items at most.');
  assert.equal(await page.evaluate(() => document.documentElement.scrollWidth), PHONE.width);
});
