import assert from 'node:assert/strict';
import { test } from 'node:test';
import { PHONE, expectText, open } from '#support';

test('the plural follows the count and the language, with no reload', async (t) => {
  const page = await open(t, 'intl');
  const unread = page.getByTestId('unread');
  const node = await unread.elementHandle();
  for (const [language, count, text] of [
    ['en', '0', 'You have no unread messages'],
    ['en', '1', 'You have 1 unread message'],
    ['de', '1200', 'Du hast 1.200 ungelesene Nachrichten'],
    ['pl', '22', 'Masz 22 nieprzeczytane wiadomości'],
    ['pl', '5', 'Masz 5 nieprzeczytanych wiadomości'],
    ['ar', '2', 'لديك رسالتان غير مقروءتين'],
  ]) {
    await page.getByLabel('Language').selectOption(language);
    await page.getByLabel('Messages').fill(count);
    await expectText(unread, text);
    assert.equal(await page.locator('html').getAttribute('lang'), language);
  }
  assert(await node.evaluate((it) => it.isConnected));
});

test('the price, the date and the link are translated', async (t) => {
  const page = await open(t, 'intl', { timezoneId: 'Europe/Berlin' });
  await expectText(page.getByTestId('price'), '€1,249.50');
  await page.getByLabel('Language').selectOption('de');
  await expectText(page.getByTestId('price'), /^1\.249,50\s€$/);
  await expectText(page.getByTestId('date'), '5. März 2027');
  await page.getByRole('link', { name: 'Hinweis zu den Übersetzungen' }).click();
  await expectText(page.locator(':target'), /model-written/);
});

test('Arabic is laid out from the right, and fits a phone', async (t) => {
  const page = await open(t, 'intl', { viewport: PHONE });
  await page.getByLabel('Language').selectOption('ar');
  await expectText(page.getByRole('heading', { level: 2 }), 'البريد الوارد');
  const left = async (selector) => (await page.locator(selector).first().boundingBox()).x;
  assert((await left('.sent')) < (await left('.senders')));
  assert.deepEqual(await page.locator('html').evaluate((html) => [html.dir, html.scrollWidth]), ['rtl', PHONE.width]);
});

test('says so when a language cannot be loaded', async (t) => {
  const page = await open(t, 'intl', {
    expectErrors: ['status of 503', 'the server answered 503'],
    prepare: (it) => it.route('**/pl.json', (route) => route.fulfill({ status: 503 })),
  });
  await page.getByLabel('Language').selectOption('pl');
  await expectText(page.getByRole('alert'), /^Showing English.*503$/);
  await expectText(page.getByTestId('unread'), 'You have 1 unread message');
});
