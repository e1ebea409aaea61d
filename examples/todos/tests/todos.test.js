import assert from 'node:assert/strict';
import { test } from 'node:test';
import { PHONE, expectText, open } from '#support';

test('edits by keyboard, and keeps the list and the filter over a reload', async (t) => {
  const page = await open(t, 'todos', { viewport: PHONE });
  for (const title of ['w'.repeat(200), 'Tea']) {
    await page.getByLabel('New to-do').fill(title);
    await page.keyboard.press('Enter');
  }
  assert.equal(await page.evaluate(() => document.documentElement.scrollWidth), PHONE.width);

  await page.getByRole('button', { name: 'Edit Tea' }).click();
  await page.keyboard.type('Chai\n');
  // The focus is back on the button, and Escape drops this second edit.
  await page.keyboard.type('\nMilk');
  await page.keyboard.press('Escape');
  await page.getByRole('checkbox', { name: 'Chai' }).check();
  await page.getByRole('link', { name: 'Done' }).click();
  assert.match(page.url(), /\/todos\/#\/done$/);

  await page.reload();
  await expectText(page.locator('li label'), 'Chai');
  await expectText(page.getByRole('status'), '1 left');
});

test('follows another tab', async (t) => {
  const page = await open(t, 'todos');
  const other = await page.context().newPage();
  await other.goto(page.url());
  await other.getByLabel('New to-do').fill('Tea');
  await other.keyboard.press('Enter');
  await expectText(page.locator('li label'), 'Tea');
});
