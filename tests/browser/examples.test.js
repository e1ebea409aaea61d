// Every example in the other browsers. Each one's own tests, which go deeper, run in Chromium.
// xtask: firefox webkit

import assert from 'node:assert/strict';
import { test } from 'node:test';
import { eventually, examples, expectText, open } from '#support';

const shows = (page, selector, text) => expectText(page.locator(selector).first(), text);
const counts = (page, selector, count) => eventually(async () => assert.equal(await page.locator(selector).count(), count));
const press = (page, text) => page.click(`button:has-text("${text}")`);

async function type(page, selector, text) {
  await page.click(selector);
  await page.keyboard.type(text);
}

/** What a newcomer would do first. */
const USES = {
  async admin(page) {
    await type(page, 'input', 'demo');
    await type(page, '[type=password]', 'hence\n');
    await page.click('a:has-text("Café Lumière")');
    await shows(page, 'h2', 'Café Lumière');
    await page.evaluate(() => history.back());
    await shows(page, 'h2', 'Clients');
  },
  async bench(page) {
    await page.click('#run');
    await page.click('#swaprows');
    await shows(page, 'tr:nth-child(2) td', '999');
    await page.click('#clear');
    await counts(page, 'tr', 0);
  },
  async burgers(page) {
    for (let count = 0; count < 2; count++) await press(page, 'Add burger');
    await shows(page, '[data-testid=promotion]', 'Second burger free');
    await press(page, 'Place order');
    await shows(page, 'h2:focus', 'Order confirmed');
  },
  async calculator(page) {
    for (const id of ['three', 'add', 'five', 'multiply', 'six', 'equals']) await page.click(`#${id}`);
    await shows(page, '#display', '33');
  },
  async celsius(page) {
    await type(page, 'input', '100');
    await shows(page, '[data-testid=fahrenheit]', '212.00°F');
  },
  async counter(page) {
    await press(page, '+');
    await page.keyboard.press('Enter');
    await shows(page, '[data-testid=count]', '2');
  },
  async intl(page) {
    await page.fill('input', '22');
    await shows(page, '[data-testid=unread]', 'You have 22 unread messages');
    await page.press('#language', 'P');
    await shows(page, '[data-testid=unread]', 'Masz 22 nieprzeczytane wiadomości');
  },
  async newsfeed(page) {
    await counts(page, 'article', 3);
    await press(page, 'Load more');
    await counts(page, 'article', 6);
    // It comes over a WebSocket.
    await shows(page, '.audience', '1 reading now');
  },
  async nonsense(page) {
    const sentence = page.locator('[data-testid=sentence]');
    await expectText(sentence, /^(The|An?) .*\.$/);
    const first = await sentence.textContent();
    await press(page, 'Another');
    await eventually(async () => assert.notEqual(await sentence.textContent(), first));
  },
  async notes(page) {
    await type(page, 'input', 'Call the plumber');
    await page.click('[data-testid=add-note-button]');
    await shows(page, '[data-testid=note-2]', 'Call the plumber');
  },
  async 'react-app'(page) {
    await page.click('.counter [aria-label=Add]');
    await shows(page, '[data-testid=told]', '1');
    await press(page, 'Likes: 0');
    await counts(page, 'button:has-text("Likes: 1")', 1);
  },
  async ssr(page) {
    await page.click('a:has-text("Sencha")');
    await press(page, 'Add to basket');
    await shows(page, '[role=status], output', 'Basket: 1');
  },
  async todos(page) {
    await type(page, 'input', 'Tea\nMilk\n');
    await page.click('li [type=checkbox]');
    await page.click('a:has-text("Done")');
    await counts(page, 'li label', 1);
    await shows(page, 'li label', 'Tea');
  },
  async weather(page) {
    await type(page, 'input', 'sao paulo\n');
    await shows(page, 'h2', 'São Paulo');
    await counts(page, '.highs text', 7);
  },
};

for (const name of examples()) {
  test(`${name} renders and responds`, async (t) => {
    assert(USES[name], `add examples/${name} to USES`);
    await USES[name](await open(t, name));
  });
}

// These browsers report errors by other means than Chromium, and those must be able to fail a test too.
const FAULTS = {
  'a console error': [() => console.error('oops'), /oops/],
  'an uncaught exception': [() => void setTimeout(() => new window.cases.App('#oops')), /#oops/],
  'an unhandled rejection': [() => void Promise.resolve().then(() => new window.cases.App('#oops')), /#oops/],
  'a missing file': [() => fetch('./gone.png').then((it) => it.text()), /404.*gone\.png/],
};

for (const [name, [fault, message]] of Object.entries(FAULTS)) {
  test(`${name} is noticed`, async (t) => {
    await (await open(t, 'cases', { expectErrors: [message] })).evaluate(fault);
  });
}

test('each turn of the wheel scrolls', async (t) => {
  const page = await open(t, 'cases');
  await page.evaluate(() => void (document.body.style.height = '5000px'));
  await page.evaluate(() => new Promise((done) => requestAnimationFrame(() => requestAnimationFrame(done))));
  await page.mouse.move(100, 200);
  for (const expected of [100, 200]) {
    await page.mouse.wheel(0, 100);
    await eventually(async () => assert.equal(await page.evaluate(() => scrollY), expected));
  }
});

test("input is the user's", async (t) => {
  const page = await open(t, 'cases');
  await page.evaluate(() => {
    for (const type of ['click', 'keydown']) addEventListener(type, (event) => window.log.push([type, event.isTrusted]));
  });
  await page.click('#root');
  await page.keyboard.press('a');
  await eventually(async () => assert.deepEqual(await page.evaluate(() => window.log), [['click', true], ['keydown', true]]));
});
