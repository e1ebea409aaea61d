import assert from 'node:assert/strict';
import { test } from 'node:test';
import { PHONE, expectText, open } from '#support';

test('adds a note with the button, whose icon is drawn', async (t) => {
  const page = await open(t, 'notes');
  await page.getByPlaceholder('Add new note here').fill('Call the plumber');
  const add = page.getByTestId('add-note-button');
  await add.click();
  await expectText(page.getByTestId('note-2'), 'Call the plumber');
  assert.equal(await add.locator('path').evaluate((path) => path.getBBox().width), 12);
});

test('works by keyboard, and a long word fits a phone', async (t) => {
  const page = await open(t, 'notes', { viewport: PHONE });
  await page.getByLabel('New note').fill('w'.repeat(200));
  for (const key of ['Enter', 'Tab', 'Tab', 'Space']) await page.keyboard.press(key);
  await expectText(page.getByTestId('note-1'), 'w'.repeat(200));
  await expectText(page.getByRole('status'), '2 notes');
  assert.equal(await page.evaluate(() => document.documentElement.scrollWidth), PHONE.width);
});
