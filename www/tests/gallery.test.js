import assert from 'node:assert/strict';
import { test } from 'node:test';
import { PHONE, examples, open } from '#support';

test('the front page links to every example and to no fixture', async (t) => {
  const page = await open(t, '');
  await page.getByRole('heading', { name: 'Hence', level: 1 }).waitFor();
  const links = await page.locator('li a').evaluateAll((all) => all.map((link) => link.pathname));
  assert.deepEqual(links, examples().map((name) => `/${name}/`));
});

test('it fits a phone, and follows the colour scheme', async (t) => {
  const page = await open(t, '', { viewport: PHONE, colorScheme: 'light' });
  assert.equal(await page.evaluate(() => document.documentElement.scrollWidth), PHONE.width);
  const red = () => page.evaluate(() => parseInt(getComputedStyle(document.body).backgroundColor.slice(4)));
  assert((await red()) > 200);
  await page.emulateMedia({ colorScheme: 'dark' });
  assert((await red()) < 55);
});
