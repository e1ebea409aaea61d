// Every example in Firefox. Playwright cannot drive Firefox ESR, so these pages are Puppeteer's.

import assert from 'node:assert/strict';
import { once } from 'node:events';
import { existsSync } from 'node:fs';
import { createServer, request } from 'node:http';
import { connect } from 'node:net';
import { delimiter, join } from 'node:path';
import { after, before, test } from 'node:test';
import puppeteer from 'puppeteer-core';
import { build, eventually, examples, serverUrl } from '#support';
import { withViews } from './cases.js';

let browser;
let proxy;
let site;
const forwarded = [];
const missing = [];

function firefoxOnPath() {
  const found = process.env.PATH.split(delimiter).map((folder) => join(folder, 'firefox-esr')).find(existsSync);
  assert(found, 'there is no firefox-esr on PATH: run tests with `cargo xtask test`, or set FIREFOX');
  return found;
}

/** All of Firefox's traffic comes here, and only requests for the site go further. */
function forward(incoming, outgoing) {
  if (!incoming.url.startsWith(`${site}/`)) return outgoing.writeHead(403).end();
  forwarded.push(incoming.url);
  const onward = request(incoming.url, { method: incoming.method, headers: incoming.headers }, (response) => {
    if (response.statusCode === 404) missing.push(incoming.url);
    response.pipe(outgoing.writeHead(response.statusCode, response.headers));
  });
  incoming.pipe(onward.on('error', () => outgoing.destroy()));
}

/** A WebSocket asks its proxy for a tunnel. */
function tunnel(incoming, socket) {
  const { host, hostname, port } = new URL(site);
  if (incoming.url !== host) return socket.destroy();
  const onward = connect(port, hostname, () => {
    socket.write('HTTP/1.1 200 OK\r\n\r\n');
    socket.pipe(onward).pipe(socket);
  });
  for (const [end, other] of [[socket, onward], [onward, socket]]) {
    end.on('error', () => other.destroy()).on('close', () => other.destroy());
  }
}

before(async () => {
  site = await serverUrl();
  proxy = createServer(forward).on('connect', tunnel).listen(0, '127.0.0.1');
  await once(proxy, 'listening');
  const { port } = proxy.address();
  browser = await puppeteer.launch({
    browser: 'firefox',
    executablePath: process.env.FIREFOX || firefoxOnPath(),
    extraPrefsFirefox: {
      'network.proxy.type': 1,
      'network.proxy.http': '127.0.0.1',
      'network.proxy.http_port': port,
      'network.proxy.ssl': '127.0.0.1',
      'network.proxy.ssl_port': port,
      'network.proxy.allow_hijacking_localhost': true,
      'network.proxy.allow_bypass': false,
      'network.proxy.failover_direct': false,
      // No name is looked up, either by the system or over HTTPS.
      'network.dns.native-is-localhost': true,
      'network.dns.native_https_query': false,
      'network.trr.mode': 5,
    },
  });
});

after(async () => {
  await browser?.close();
  proxy?.close().closeAllConnections();
});

/** Opens an app and waits until it has started. `page.errors` is what has gone wrong since. */
async function openInFirefox(t, name) {
  await build(name);
  const page = await browser.newPage();
  t.after(() => page.close());
  page.errors = [];
  page.on('pageerror', (error) => page.errors.push(String(error)));
  page.on('console', (message) => message.type() === 'error' && page.errors.push(message.text()));
  await page.goto(`${site}/${name}/`);
  // `load` does not wait for a module's top-level `await`; importing it again does.
  await page.evaluate(() => Promise.all([...document.querySelectorAll('script[type=module]')].map((it) => import(it.src).then(() => {}))));
  return page;
}

const expectText = (page, selector, text) =>
  eventually(async () => assert.equal(await page.$eval(selector, (node) => node.textContent), text));

/** What a newcomer would do first. Other examples have their first controls used. */
const USES = {
  async counter(page) {
    await page.click('button::-p-text(+)');
    await page.keyboard.press('Enter');
    await expectText(page, '[data-testid=count]', '2');
  },
  async celsius(page) {
    await page.type('input', '100');
    await expectText(page, '[data-testid=fahrenheit]', '212.00°F');
  },
  async calculator(page) {
    for (const id of ['three', 'add', 'five', 'multiply', 'six', 'equals']) await page.click(`#${id}`);
    await expectText(page, '#display', '33');
  },
};

async function useFirstControls(page) {
  const firstVisible = async (selector) => {
    for (const control of await page.$$(selector)) if (await control.isVisible()) return control;
  };
  const field = await firstVisible('input:is(:not([type]), [type=text], [type=search]):read-write');
  if (field) {
    await field.type('12');
    assert.match(await field.evaluate((node) => node.value), /12/);
  }
  await (await firstVisible('button:enabled'))?.click();
}

/** Runs in the page. A root keeps its record of a node under a symbol, which static markup cannot have. */
function isRendered() {
  const isFromHence = (node) => Object.getOwnPropertySymbols(node).some((key) => typeof node[key] === 'object');
  return [...document.body.querySelectorAll('*')].some((node) => isFromHence(node) && node.checkVisibility());
}

for (const name of examples()) {
  test(`${name} renders and responds`, async (t) => {
    const page = await openInFirefox(t, name);
    await eventually(async () => assert(await page.evaluate(isRendered), `nothing was rendered: ${page.errors}`));
    await (USES[name] ?? useFirstControls)(page);
    assert(await page.evaluate(isRendered));
    assert.deepEqual([...page.errors, ...missing.splice(0)], []);
  });
}

test('fields, moves and portals work', async (t) => {
  const page = withViews(await openInFirefox(t, 'cases'));
  await page.show('text-field', { initial: 'ad' });
  await page.click('#field');
  for (const key of ['Home', 'ArrowRight', ...'b7c']) await page.keyboard.press(key);
  assert.equal((await page.read('#field', 'value'))[0], 'abcd');

  await page.show('choices', { locked: true });
  for (const choice of ['[type=checkbox]', '#m']) await page.click(choice);
  assert.deepEqual(await page.read('input', 'checked'), [false, true, false, false]);

  await page.show('rows', { items: [...'acb'] });
  await page.click('#b');
  await page.keyboard.press('End');
  await page.update({ items: [...'bac'] });
  await page.keyboard.type('!');
  assert.equal((await page.read('#b', 'value'))[0], 'hello!');

  await page.show('portal', { to: 'body' });
  await page.takeLog();
  await page.click('button');
  await page.expectLog(['section-capture click', 'button click', 'section click']);
  assert.deepEqual(page.errors, []);
});

test('an empty page and errors are noticed, and the proxy is in force', async (t) => {
  const page = await openInFirefox(t, 'cases');
  assert.equal(await page.evaluate(isRendered), false);
  await page.evaluate(() => {
    console.error('logged');
    setTimeout(() => null.thrown);
  });
  await eventually(() => assert.match(page.errors.join(), /logged.*thrown/));
  assert(forwarded.includes(`${site}/cases/pkg/cases_bg.wasm`));
});
