import assert from 'node:assert/strict';
import { test } from 'node:test';
import { eventually, expectText, open } from '#support';

const link = (page, name) => page.getByRole('link', { name, exact: true });
const at = (page, url) => expectText(page.getByRole('status'), url);
const scrolled = (page, top) => eventually(async () => assert.equal(await page.evaluate(() => scrollY), top));
const scroll = (page, top) => page.evaluate((y) => scrollTo(0, y), top);
const frames = (page) =>
  page.evaluate(async () => {
    for (let frame = 0; frame < 4; frame++) await new Promise(requestAnimationFrame);
  });
/** With no pointer event, which would count as the user taking over. */
const arrive = (page) => page.getByRole('button', { name: 'Arrive' }).evaluate((button) => button.click());

/** Answers every route with the fixture's page, as an app's server would. */
const prepare = (page) =>
  page.route(/\/routes\/(tall|late|echo)/, async (route) => {
    const response = await route.fetch({ url: new URL('/routes/', route.request().url()).href });
    await route.fulfill({ response });
  });

for (const [mode, path, prefix] of [
  ['history', 'routes', '/routes'],
  ['hash', 'routes?hash', '/routes/?hash#'],
]) {
  const start = (t) => open(t, path, { prepare });

  test(`${mode}: links, back and forward change the address and load nothing`, async (t) => {
    const page = await start(t);
    await page.evaluate(() => (window.isSamePage = true));
    await link(page, 'Tall').click();
    await link(page, 'Tall').click();
    assert.equal(page.url(), `${new URL(page.url()).origin}${prefix}/tall`);
    assert.equal(await link(page, 'Tall').evaluate((a) => a.href), page.url());
    assert.equal(await link(page, 'Tall').getAttribute('aria-current'), 'page');
    await page.goBack();
    await at(page, '/');
    await page.goForward();
    await at(page, '/tall');
    assert(await page.evaluate(() => window.isSamePage));
  });

  test(`${mode}: any text survives the address bar`, async (t) => {
    const page = await start(t);
    for (const text of ['', '.', '..', '%2e', '~', 'a b+c', '//', '\\', '%', '%25', '?&=#', '日本🦀', "'\"<"]) {
      await page.evaluate((value) => window.echo(value), text);
      await expectText(page.locator('pre'), `${text}|${text}`);
    }
    await page.reload();
    await expectText(page.locator('pre'), `'"<|'"<`);
  });

  test(`${mode}: a new page starts at the top, and back, forward and reload restore`, async (t) => {
    const page = await start(t);
    await link(page, 'Tall').click();
    await scroll(page, 900);
    await link(page, 'Keep').click();
    await link(page, 'Swap').click();
    await at(page, '/tall?tab=2');
    await scrolled(page, 900);
    await scroll(page, 1500);
    await link(page, 'Tall').click();
    await scrolled(page, 0);
    await scroll(page, 300);
    for (const [move, top] of [['goBack', 1500], ['goBack', 900], ['goForward', 1500], ['reload', 1500], ['goForward', 300]]) {
      await page[move]();
      await scrolled(page, top);
    }
  });

  test(`${mode}: scrolling waits for late content, even over a visit that saw none`, async (t) => {
    const page = await start(t);
    await link(page, 'Late').click();
    await arrive(page);
    await scroll(page, 1234);
    await link(page, 'Home').click();
    for (const [move, url] of [['goBack', '/late'], ['goForward', '/'], ['goBack', '/late'], ['reload', '/late']]) {
      await page[move]();
      await at(page, url);
      await frames(page);
    }
    await scrolled(page, 0);
    await arrive(page);
    await scrolled(page, 1234);
  });

  test(`${mode}: a fragment is found when it arrives, and after a redirect`, async (t) => {
    const page = await start(t);
    await link(page, 'Fragment').click();
    await frames(page);
    await arrive(page);
    await scrolled(page, 2000);
    await link(page, 'Home').click();
    await link(page, 'Old').click();
    await at(page, '/tall#%C3%A9%20nd');
    await scrolled(page, 2000);
    await page.goBack();
    await at(page, '/');
  });
}

test('late content does not move a page that the user has taken over', async (t) => {
  const page = await open(t, 'routes');
  await link(page, 'Fragment').click();
  await page.keyboard.press('ArrowUp');
  await arrive(page);
  await page.getByText('End').waitFor();
  await frames(page);
  assert.equal(await page.evaluate(() => scrollY), 0);
});

test('a plain # link is heard, and back returns to where the page was', async (t) => {
  const page = await open(t, 'routes');
  await link(page, 'Tall').click();
  await scroll(page, 400);
  await frames(page);
  await link(page, 'Plain').click();
  await at(page, '/tall#%C3%A9%20nd');
  await scrolled(page, 2000);
  await page.goBack();
  await scrolled(page, 400);
});

test('in a transition the old page stays where it is until the new one is ready', async (t) => {
  const page = await open(t, 'routes');
  await link(page, 'Tall').click();
  await scroll(page, 700);
  const seen = await page.getByRole('button', { name: 'Slow' }).evaluate(async (button) => {
    const states = new Set();
    button.click();
    while (!document.body.innerText.includes('Slow page')) {
      states.add(`${document.body.innerText.includes('End')} ${scrollY}`);
      await new Promise(requestAnimationFrame);
    }
    return [...states];
  });
  assert.deepEqual(seen, ['true 700']);
  await scrolled(page, 0);
});

test('Ctrl-click, middle-click and a target open a tab and leave this one', async (t) => {
  const page = await open(t, 'routes');
  await link(page, 'Tall').click();
  for (const [name, options] of [['Home', { modifiers: ['ControlOrMeta'] }], ['Home', { button: 'middle' }], ['New tab', {}]]) {
    const [tab] = await Promise.all([page.context().waitForEvent('page'), link(page, name).click(options)]);
    await at(tab, '/');
    await tab.close();
    await at(page, '/tall');
  }
});

test('works when storage is blocked', async (t) => {
  const block = () => Object.defineProperty(window, 'sessionStorage', { get: () => { throw new Error('blocked'); } });
  const page = await open(t, 'routes', { prepare: (it) => it.addInitScript(block) });
  await link(page, 'Tall').click();
  await scroll(page, 500);
  await link(page, 'Home').click();
  await page.goBack();
  await scrolled(page, 500);
  await page.goto(new URL('/routes/', page.url()).href);
  await at(page, '/');
});
