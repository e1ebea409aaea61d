// The browser's side of translations: the same text as intl-messageformat, downloads, and hydration.

import assert from 'node:assert/strict';
import { execFile } from 'node:child_process';
import { once } from 'node:events';
import { readFile } from 'node:fs/promises';
import { createServer } from 'node:http';
import { join } from 'node:path';
import { after, before, test } from 'node:test';
import { promisify } from 'node:util';
import { build, expectText, nativeProgram, root, visit } from '#support';
import { keep, translation } from '../../../../crates/intl/js/intl.js';
import { CASES, LOCALES, encode } from './cases.js';

const GERMAN = JSON.stringify({ more: 'Mehr', cats: '{n, plural, one {<b>#</b> Katze} other {<b>#</b> Katzen}}' }, null, 2);
const FILES = {
  '/de.json': GERMAN,
  '/ar.json': JSON.stringify({ more: 'المزيد', cats: '{n, plural, one {قطة} other {<b>#</b> قطط}}' }),
  '/peer.js': await readFile(join(root, 'node_modules/intl-messageformat/intl-messageformat.iife.js')),
};
const TYPES = { wasm: 'application/wasm', js: 'text/javascript', html: 'text/html' };

let origin;
let program;

const server = createServer(async ({ url }, response) => {
  response.setHeader('content-type', TYPES[url.split('.').pop()] ?? 'application/json');
  if (url === '/endless.json') {
    const pour = () => response.destroyed || response.write(' '.repeat(1 << 20), pour);
    return pour();
  }
  response.end(FILES[url] ?? (await readFile(join(root, 'tests/apps/translations', url)).catch(() => '')));
});

function run(program, args, input = '') {
  const running = promisify(execFile)(program, args, { cwd: root, maxBuffer: Infinity });
  running.child.stdin.end(input);
  return running.then(({ stdout }) => stdout);
}

before(async () => {
  await build('translations');
  await once(server.listen(0, '127.0.0.1'), 'listening');
  origin = `http://127.0.0.1:${server.address().port}`;
});

after(() => server.close().closeAllConnections());

async function load(t, path, { prepare, ...options } = {}) {
  const warnings = [];
  const page = await visit(t, origin + path, {
    ...options,
    async prepare(opened) {
      opened.on('console', (message) => message.type() === 'warning' && warnings.push(message.text()));
      await prepare?.(opened);
    },
  });
  return { page, warnings };
}

async function mount(t, input, options) {
  const loaded = await load(t, '/index.html', options);
  await loaded.page.evaluate((tree) => globalThis.app.mount(tree), input);
  return loaded;
}

async function serve(t, input, options) {
  program ??= await nativeProgram('translations-server');
  FILES['/served.html'] = await run(program, [origin], input);
  return load(t, '/served.html', options);
}

const items = (page) => page.locator('li').evaluateAll((all) => all.map((item) => item.innerHTML));

/** What intl-messageformat gives in the same page, as HTML. */
async function expected(page, cases) {
  return page.evaluate(async (all) => {
    const { IntlMessageFormat } = await import('/peer.js');
    const element = (tag) => (children) => {
      const made = document.createElement(tag);
      made.append(...[children].flat());
      return made;
    };
    const formatters = {
      getNumberFormat: (locale, options) => new Intl.NumberFormat(locale, options),
      getPluralRules: (locale, options) => new Intl.PluralRules(locale, options),
      getDateTimeFormat: (locale, options) => new Intl.DateTimeFormat(locale, { ...options, timeZone: 'Europe/Berlin' }),
    };
    return all.map(({ locale, message, n, s }) => {
      const values = { n, s, m: 2, d: 1709647629000 + n * 4e8, b: element('b'), i: element('i') };
      return element('li')(new IntlMessageFormat(message, locale, undefined, { formatters }).format(values)).innerHTML;
    });
  }, cases);
}

const differences = (actual, wanted) => CASES.map((it, index) => ({ ...it, actual: actual[index], wanted: wanted[index] })).filter((it) => it.actual !== it.wanted);

test('every case gives the same text as intl-messageformat', async (t) => {
  assert(CASES.length >= 200);
  t.diagnostic(`${CASES.length} cases in ${LOCALES.length} locales`);
  const { page, warnings } = await mount(t, encode(CASES));
  assert.deepEqual(differences(await items(page), await expected(page, CASES)), []);
  assert.deepEqual(warnings, []);
});

test('a broken translation falls back, with a warning', async (t) => {
  const broken = ['{s', '{unknown}', '{s, plural, other {#}}', '<b>open', '{n, number, ::unit/parsnip}', '<b>'.repeat(5000)];
  const { page, warnings } = await mount(t, encode(broken.map((message) => ({ locale: 'de', message, n: 0, s: 'Ada' }))));
  assert.deepEqual(await items(page), broken.map(() => 'fallback 0 2 3/5/2024 Ada <b></b> <i></i>'));
  assert.equal(warnings.filter((it) => it.includes('the de translation of case is broken')).length, broken.length);
});

test('a unit that the browser lacks is pointed out', async (t) => {
  const { page, warnings } = await mount(t, 'furlongs');
  await expectText(page.locator('#root'), '5');
  assert.match(warnings.join(), /unit\/furlong.*`Intl` lacks its unit/);
});

test('a catalogue is fetched once, when needed, and the last locale stays until it is here', async (t) => {
  const requests = [];
  const { page } = await mount(t, 'en', { prepare: (it) => it.route('**/*.json', (route) => void requests.push(route)) });
  const state = page.getByTestId('state');
  const document = () => page.locator('html').evaluate((html) => `${html.lang} ${html.dir}`);
  await expectText(page.getByTestId('formats'), '18,446,744,073,709,551,615|-€1,234.50|yesterday|in 3 hours|A, B, or C');
  assert.equal(requests.length, 0);
  for (const locale of ['de', 'ar']) await Promise.all([page.waitForRequest(`**/${locale}.json`), page.getByLabel('Locale').fill(locale)]);
  await expectText(state, 'en loading');
  assert.equal(await document(), 'en ltr');
  await requests[1].continue();
  await expectText(state, 'ar');
  await Promise.all([page.waitForEvent('requestfinished'), requests[0].continue()]);
  assert.equal(await document(), 'ar rtl');
  await page.getByLabel('Locale').fill('de_at');
  await expectText(page.getByTitle('Mehr'), '1 Katze');
  assert.deepEqual([await document(), requests.length], ['de-AT ltr', 2]);
  await page.getByLabel('Locale').fill('en-a');
  await expectText(state, 'en');
});

test('a provider that replaces another keeps the document’s language', async (t) => {
  const { page } = await mount(t, 'en');
  await page.getByLabel('Locale').fill('he');
  await page.getByLabel('Start afresh').check();
  await page.getByRole('button').click();
  await expectText(page.getByRole('button'), '2 cats');
  assert.deepEqual(await page.locator('html').evaluate((html) => [html.lang, html.dir]), ['he', 'rtl']);
});

test('every shape of catalogue reads the same however it was saved', async (t) => {
  const shapes = [
    { more: 'Größer', cats: null },
    { more: { defaultMessage: 'Größer', description: { note: [] } }, cats: '' },
    { more: { defaultMessage: 'More', message: 'Größer' }, cats: { defaultMessage: 'x', message: '' } },
    [{ id: 'more', defaultMessage: 'Größer' }, { id: 'cats', defaultMessage: 'x', message: '' }],
  ].map((shape) => JSON.stringify(shape, null, 2).replaceAll('\n', '\r\n'));
  const encodings = ['', '\ufeff'].flatMap((mark) => [
    (text) => Buffer.from(mark + text),
    (text) => Buffer.from(mark + text, 'utf16le'),
    (text) => Buffer.from(mark + text, 'utf16le').swap16(),
  ]);
  for (const [index, save] of encodings.entries()) {
    const body = save(shapes[index % shapes.length]);
    const { page } = await mount(t, 'de', { prepare: (it) => it.route('**/de.json', (route) => route.fulfill({ body })) });
    await expectText(page.getByTitle('Größer'), '1 cat');
  }
});

test('the browser’s reader gives the same texts for stored catalogues', async () => {
  const expectedTexts = {
    debb1950d68ee6d872245cb5ecb97c37: 'Ich bin eine „Nachricht“ 😀',
    '05951a945afac58baf6b1ed132952194': '"Öffnen"',
    cats: '{n, plural, one {# Katze} other {# Katzen}}',
    later: undefined,
  };
  for (const shape of ['flat', 'map', 'array']) {
    keep(shape, await readFile(join(root, `crates/intl/tests/intl/stored/${shape}.json`), 'utf8'));
    for (const [id, text] of Object.entries(expectedTexts)) assert.equal(translation(shape, id), text);
  }
  keep('twice', '[{"id": "a", "message": "old"}, {"id": "a", "message": ""}]');
  assert.equal(translation('twice', 'a'), undefined);
});

test('the present is the browser’s', async (t) => {
  const { page } = await load(t, '/index.html', { prepare: (it) => it.clock.setFixedTime(1709647629000) });
  assert.equal(await page.evaluate(() => globalThis.app.now()), 1709647629000);
});

for (const [cause, answer, ...logged] of [
  ['the server answered 404', (route) => route.fulfill({ status: 404 }), 'status of 404'],
  ['not valid JSON', (route) => route.fulfill({ body: '<!doctype html>' })],
  ['this is not utf-8', (route) => route.fulfill({ body: Buffer.from('{"more": "Größer"}', 'latin1') })],
  ['the entry menu has no id or no text', (route) => route.fulfill({ json: { menu: { open: 'Auf' } } })],
  ['over the limit of 16 MiB', (route) => route.continue({ url: `${origin}/endless.json` })],
]) {
  test(`a failed download names its cause, falls back and can be retried: ${cause}`, async (t) => {
    const { page } = await mount(t, 'de', { expectErrors: [cause, ...logged], prepare: (it) => it.route('**/de.json', answer, { times: 1 }) });
    await expectText(page.getByTestId('state'), new RegExp(`^de the catalogue at /de.json: .*${cause}`));
    await expectText(page.getByRole('button'), '1 cat');
    for (const locale of ['en', 'de']) await page.getByLabel('Locale').fill(locale);
    await expectText(page.getByRole('button'), '1 Katze');
  });
}

test('a translated page hydrates cleanly before its catalogue is here, and in another time zone', async (t) => {
  const { promise: request, resolve } = withResolvers();
  const { page, warnings } = await serve(t, 'de', { timezoneId: 'Asia/Tokyo', prepare: (it) => it.route('**/de.json', resolve) });
  await expectText(page.getByTestId('when'), '05.03.24 23:30');
  const button = await page.getByTitle('Mehr').elementHandle();
  const [served, hydrated] = await page.evaluate(() => {
    const texts = () => [...document.querySelectorAll('button, p:not([data-testid=state])')].map((it) => it.outerHTML);
    const before = texts();
    globalThis.app.hydrate('de');
    return [before, texts()];
  });
  assert.deepEqual(hydrated, served);
  await button.click();
  await expectText(page.getByRole('button'), '2 Katzen');
  await (await request).continue();
  await expectText(page.getByTestId('when'), '6.3.24 08:30');
  assert.equal(await button.evaluate((it) => it.isConnected), true);
  assert.deepEqual(warnings, []);
});

function withResolvers() {
  let resolve;
  const promise = new Promise((settle) => (resolve = settle));
  return { promise, resolve };
}

test('every case hydrates cleanly, also where ICU4X and the browser differ', async (t) => {
  const input = encode(CASES);
  const { page, warnings } = await serve(t, input);
  const [served, wanted] = [await items(page), await expected(page, CASES)];
  const unlike = differences(served, wanted);
  for (const group of new Set(CASES.map((it) => it.group))) {
    const count = (cases) => cases.filter((it) => it.group === group).length;
    t.diagnostic(`${group}: ICU4X differs in ${count(unlike)} of ${count(CASES)}`);
  }
  assert.deepEqual(unlike.filter((it) => it.actual.startsWith('fallback') || !['numbers', 'dates'].includes(it.group)), []);

  await page.evaluate((tree) => globalThis.app.hydrate(tree), input);
  await page.waitForFunction((all) => [...document.querySelectorAll('li')].every((item, index) => item.innerHTML === all[index]), wanted);
  assert.deepEqual(warnings, []);
});
