// One file, since building the gallery replaces `dist/`.

import assert from 'node:assert/strict';
import { readFileSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'node:test';
import { build, dist, eventually, examples, expectText, open, root, serverUrl, visit } from '#support';
import { audit, violations } from './audit.js';
import { staticHost } from './static-host.js';

const read = (...path) => readFileSync(join(root, ...path), 'utf8');
const button = (page, name) => page.getByRole('button', { name }).first();
const isDark = (page) => page.locator('body').evaluate((body) => parseInt(getComputedStyle(body).backgroundColor.slice(4)) < 128);

/** Waits until an example shows more than its page came with. */
const started = (scope) => scope.locator(':is(#root, #main) :is(button, input, select)').first().waitFor();

async function openBesideSource(t, name, options) {
  await build('');
  const [file, fragment = ''] = name.split(/(?=#)/);
  return visit(t, `${await serverUrl()}/gallery/${file}.html${fragment}`, options);
}

test('the front page runs the counter under its code, and links to every example', async (t) => {
  const page = await open(t, '');
  await expectText(page.getByRole('group', { name: 'source' }), /pub fn Counter[^]*hence::mount/);
  const counter = page.frameLocator('iframe');
  await button(counter, '+').click();
  await expectText(counter.getByTestId('count'), '1');

  const links = await page.locator('#examples a').evaluateAll((all) => all.map((link) => link.pathname));
  assert.equal(links[0], '/gallery/counter.html');
  assert.deepEqual(links.sort(), examples().map((name) => `/gallery/${name}.html`).sort());
  await audit(page);
});

test("each chart has the benchmark's figures, with bars in proportion", async (t) => {
  const page = await open(t, '');
  const results = JSON.parse(read('bench/results.json'));
  const charts = { 'Script time': 'script', 'Click to paint': 'paint', Size: 'size', Memory: 'memory', 'Start-up': 'startup' };
  for (const [name, key] of Object.entries(charts)) {
    await page.getByRole('tab', { name }).click();
    const rows = await page.getByRole('row').evaluateAll((all) =>
      all.map(({ cells: [head, cell] }) => ({
        entry: head.textContent.split(' ')[0].toLowerCase(),
        value: parseFloat(cell.textContent.replace(',', '')),
        width: cell.firstElementChild.getBoundingClientRect().width,
      })),
    );
    assert.deepEqual(rows.map(({ entry }) => entry).sort(), Object.keys(results[key]).sort());
    const longest = rows.at(-1);
    for (const { entry, value, width } of rows) {
      const expected = results[key][entry];
      assert(Math.abs(value / expected - 1) < 0.01, `${key} of ${entry} is ${value}`);
      assert(Math.abs(width / longest.width - expected / results[key][longest.entry]) < 0.005, `${key} of ${entry}`);
    }
  }
});

test('tabs show each file as it is, and follow the keyboard and the address', async (t) => {
  const prepare = (page) =>
    page.addInitScript(() => {
      document.addEventListener('readystatechange', () => (globalThis.sent ??= [...document.querySelectorAll('#tabs a, #theme input')]));
    });
  const page = await openBesideSource(t, 'counter#style.css', { prepare });
  const shows = async (file) => {
    await expectText(page.getByRole('tab', { selected: true }), file);
    await expectText(page.getByRole('tabpanel').locator('code'), read('examples/counter', file).trimEnd());
    assert(page.url().endsWith(`#${file}`));
  };
  await shows('style.css');
  assert(await page.evaluate(() => globalThis.sent.length > 3 && globalThis.sent.every((node) => node.isConnected)));
  const files = ['src/lib.rs', 'Cargo.toml', 'index.html', 'main.js', 'style.css', 'src/tests.rs', 'tests/page.test.js'];
  assert.deepEqual(await page.getByRole('tab').allTextContents(), files);

  await page.getByRole('tab', { name: 'main.js' }).click();
  for (const [key, index] of [['ArrowLeft', 2], ['End', 6], ['ArrowRight', 0], ['ArrowLeft', 6], ['Home', 0]]) {
    await page.keyboard.press(key);
    await shows(files[index]);
  }
  await page.keyboard.press('Tab');
  assert.equal(await page.locator(':focus').getAttribute('id'), 'src/lib.rs');
  await page.evaluate(() => (location.hash = 'Cargo.toml'));
  await shows('Cargo.toml');
});

test("the theme is the system's until one is chosen, reaches the example, and is kept", async (t) => {
  const page = await openBesideSource(t, 'counter', { colorScheme: 'light' });
  const expectDark = (expected) =>
    eventually(async () => assert.deepEqual([await isDark(page), await isDark(page.frameLocator('iframe'))], [expected, expected]));
  await expectDark(false);
  await page.getByRole('radio', { name: 'Dark' }).check();
  await expectDark(true);
  await page.getByRole('link', { name: 'Hence', exact: true }).click();
  await page.getByRole('radio', { name: 'Dark', checked: true }).waitFor();
  await expectDark(true);
  await page.getByRole('radio', { name: 'System' }).check();
  await expectDark(false);
  await page.emulateMedia({ colorScheme: 'dark' });
  await expectDark(true);
});

test('without JavaScript every chart and every file can be read', async (t) => {
  const page = await open(t, '', { javaScriptEnabled: false });
  assert.equal(await page.getByRole('table').count(), 5);
  await page.getByRole('link', { name: 'Counter' }).click();
  await page.getByRole('link', { name: 'Cargo.toml' }).click();
  assert(await page.getByText('"counter-example"').isVisible());
});

/** What brings up the parts of an example that it does not start with. Each `yield` is audited. */
const TOURS = {
  async *admin(page) {
    yield;
    await page.getByLabel('Username').fill('demo');
    await page.getByLabel('Password').fill('hence');
    await page.keyboard.press('Enter');
    const client = page.getByRole('link', { name: 'Café Lumière' });
    yield client.waitFor();
    await client.click();
    yield page.getByRole('table').waitFor();
  },
  async *bench(page) {
    await page.click('#run');
    // A few rows stand for the thousand, which would take axe-core a minute.
    await page.$$eval('tr:nth-child(n + 5)', (rows) => rows.forEach((row) => row.remove()));
    yield page.click('td.col-md-4 a');
  },
  async *burgers(page) {
    await button(page, 'Add Burger').click();
    yield button(page, 'Add Hot dog').click();
  },
  async *celsius(page) {
    yield page.getByLabel('Celsius', { exact: true }).fill('warm');
  },
  async *intl(page) {
    await page.getByLabel('Language').selectOption('ar');
    yield page.locator('html[dir=rtl]').waitFor();
  },
  async *newsfeed(page) {
    yield page.getByRole('article').first().waitFor();
  },
  async *ssr(page) {
    await page.getByRole('link', { name: 'Sencha' }).click();
    yield page.getByText('Heat fresh water').waitFor();
  },
  async *todos(page) {
    await page.getByLabel('New to-do').fill('Tea');
    await page.keyboard.press('Enter');
    yield page.getByRole('checkbox', { name: 'Tea' }).check();
  },
  async *weather(page) {
    await button(page, 'Paris').click();
    yield page.getByTestId('temperature').waitFor();
  },
};

async function* firstSight() {
  yield;
}

for (const name of examples()) {
  test(`${name} is accessible and fits a phone, beside its source and by itself`, async (t) => {
    const page = await openBesideSource(t, name);
    await started(page.frameLocator('iframe.ready'));
    await audit(page);
    await page.getByRole('link', { name: 'Open by itself' }).click();
    await started(page);
    for await (const _ of (TOURS[name] ?? firstSight)(page)) await audit(page);
  });
}

test('so is the page for a wrong address, and the audit sees into frames', async (t) => {
  await audit(await visit(t, `${await serverUrl()}/nothing/`, { expectErrors: ['404'] }));
  const page = await openBesideSource(t, 'counter');
  await button(page.frameLocator('iframe.ready'), '+').evaluate((plus) => plus.replaceChildren());
  assert.match((await violations(page)).join(), /^button-name at iframe/);
});

test('dist/ works from a sub-path of a static host', async (t) => {
  await build('');
  const { url, missed } = await staticHost(t, dist);
  const needsServer = (name) => /^needs-server/m.test(read('examples', name, 'Cargo.toml'));
  const files = readdirSync(dist, { recursive: true });
  const page = await visit(t, url);
  assert.equal(await page.getByText('Needs the demo server').count(), examples().filter(needsServer).length);

  async function expectLinksToResolve() {
    for (const link of await page.$$eval('[href], [src]', (all) => all.map((it) => it.href ?? it.src))) {
      if (typeof link !== 'string' || !link.startsWith('http://127.0.0.1')) continue;
      const file = link.replace(url, '').replace(/#.*/, '').replace(/(^|\/)$/, '$1index.html');
      assert(files.includes(file), `${page.url()} links to ${link}`);
    }
  }

  await started(page.frameLocator('iframe'));
  await expectLinksToResolve();
  await audit(page);
  for (const name of examples()) {
    for (const path of [`gallery/${name}.html`, `${name}/`]) {
      await page.goto(url + path);
      const isBesideSource = path.startsWith('gallery/');
      if (isBesideSource) await page.getByRole('tablist').waitFor();
      if (needsServer(name)) await expectText(page.locator('.notice'), /needs the demo server.*cargo xtask serve/);
      else await started(isBesideSource ? page.frameLocator('iframe') : page);
      await expectLinksToResolve();
      // The notice is the same for all, and the other pages are those that the demo server has.
      if (name === 'nonsense') await audit(page);
    }
  }
  await page.goto(`${url}intl/`);
  await TOURS.intl(page).next();
  assert.deepEqual(missed, []);
});
