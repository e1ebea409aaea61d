// The page on the real server. It keeps likes and comments, so each test changes a story of its own.

import assert from 'node:assert/strict';
import { test } from 'node:test';
import { PHONE, eventually, expectText, open, serverUrl } from '#support';

const story = (page, name) => page.getByRole('article', { name });
const button = (scope, name) => scope.getByRole('button', { name });
const expectAll = (locator, texts) => eventually(async () => assert.deepEqual(await locator.allTextContents(), texts));
const expectCount = (locator, count) => eventually(async () => assert.equal(await locator.count(), count));

async function expectLike(article, text, isPressed) {
  await expectText(button(article, /^Like/), text);
  assert.equal(await button(article, /^Like/).getAttribute('aria-pressed'), String(isPressed));
}

test('the stories load in one request, and more on demand', async (t) => {
  const sent = [];
  const record = (request) => request.method() === 'POST' && sent.push(request.postDataJSON().operationName);
  const page = await open(t, 'newsfeed', { prepare: (page) => page.on('request', record) });
  await expectCount(page.locator('article'), 3);
  assert.deepEqual(sent, ['FrontPageQuery']);
  await expectText(story(page, 'tide pools').locator('.byline p'), '14 March 2026 · 5 min read');

  for (const count of [6, 9]) {
    await button(page, 'Load more').click();
    await expectCount(page.locator('article'), count);
  }
  assert.equal(await button(page, 'Load more').count(), 0);
  assert.deepEqual(sent, ['FrontPageQuery', 'FeedStoriesQuery', 'FeedStoriesQuery']);
});

test('a category filters the stories', async (t) => {
  const page = await open(t, 'newsfeed');
  await button(page, 'Travel').click();
  await expectAll(page.locator('.category'), ['Travel', 'Travel']);
  assert.equal(await page.locator(':focus').textContent(), 'Travel');
  await button(page, /^All/).click();
  await expectAll(page.locator('.category'), ['Science', 'Food', 'Travel']);
});

test('a hovercard describes a person or an organisation, by pointer or keyboard', async (t) => {
  const page = await open(t, 'newsfeed');
  const card = page.getByRole('tooltip');
  await button(page, 'Maren Quillfeather').hover();
  await expectAll(card.locator('p'), ['Marine biologist in Skerry Point', 'Joined 2 June 2021']);
  await page.mouse.move(0, 0);
  await button(page, 'Millbrook Bakers').focus();
  await expectAll(card.locator('p'), ['A baking co-operative with 40 members', 'Joined 18 September 2023']);
  await page.keyboard.press('Escape');
  await expectCount(card, 0);
});

test('a like reaches another tab, and the count of readers follows the tabs', async (t) => {
  const page = await open(t, 'newsfeed');
  await expectText(page.locator('.audience'), '1 reading now');
  const other = await open(t, 'newsfeed');
  await expectText(page.locator('.audience'), '2 reading now');

  await button(story(page, 'One oven'), /^Like/).click();
  for (const tab of [page, other]) await expectLike(story(tab, 'One oven'), 'Like 88', true);
  await other.goto('about:blank');
  await expectText(page.locator('.audience'), '1 reading now');
});

test('a like shows before the answer, and rolls back when the server refuses', async (t) => {
  const page = await open(t, 'newsfeed');
  const article = story(page, 'post bus');
  await page.getByLabel('Make likes fail').check();
  const held = new Promise((resolve) => page.route('**/api/graphql', resolve));
  await button(article, /^Like/).click();
  await expectLike(article, 'Like 24', true);
  await (await held).continue();
  await expectText(article.getByRole('alert'), 'That was not saved. The server refused, as you asked it to.');
  await expectLike(article, 'Like 23', false);
});

test('comments page, and a new one is saved as text', async (t) => {
  const page = await open(t, 'newsfeed', { viewport: PHONE });
  const article = story(page, 'tide pools');
  const [authors, field] = [article.locator('li b'), article.getByLabel('Your comment')];
  await button(article, 'Comments 5').click();
  await expectAll(authors, ['Sunniva', 'Wren']);

  await field.fill('x'.repeat(281));
  await field.press('Enter');
  await expectText(article.getByRole('alert'), 'That was not posted. A comment can have at most 280 characters.');
  const text = `<b>"Zoë"</b> 🐚 ${'long'.repeat(40)}`;
  await field.fill(text);
  await field.press('Enter');
  await expectText(article.getByRole('listitem').first(), `You ${text}`);
  assert.equal(await field.inputValue(), '');

  for (const count of [5, 6]) {
    await button(article, 'Older comments').click();
    await expectCount(authors, count);
  }
  await expectAll(authors, ['You', 'Sunniva', 'Wren', 'Kenji', 'Odile', 'Bram']);
  assert.equal(await page.evaluate(() => document.documentElement.scrollWidth), PHONE.width);

  await page.reload();
  await button(article, 'Comments 6').click();
  await expectAll(authors, ['You', 'Sunniva']);
});

test('the server says why it refuses a request', async () => {
  async function post(body) {
    const headers = { 'content-type': 'application/json' };
    const response = await fetch(`${await serverUrl()}/api/graphql`, { method: 'POST', headers, body });
    return `${response.status} ${(await response.json()).errors[0].message}`;
  }
  assert.equal(await post(JSON.stringify({ query: ' '.repeat(17_000) })), '413 A request can have at most 16384 bytes.');
  assert.match(await post('{"query":'), /^400 Failed to parse/);
});
