// Firefox and WebKit. Each has a small driver, on which `page.js` builds a part of Playwright's API.

import assert from 'node:assert/strict';
import { after } from 'node:test';
import { createPage } from './page.js';
import { Proxy } from './proxy.js';

/**
 * A browser with one tab. Its input is the user's: events are trusted, and have their default actions.
 *
 * @typedef {object} Driver
 * @property {(viewport: { width: number, height: number }) => Promise<unknown>} begin Readies the tab for a test.
 * @property {(url: string) => Promise<unknown>} goto
 * @property {(expression: string) => Promise<string>} run Waits for a promise.
 * @property {(way: 'down' | 'up', key: string) => Promise<unknown>} key
 * @property {(x: number, y: number) => Promise<unknown>} move
 * @property {(way: 'down' | 'up') => Promise<unknown>} button
 * @property {(deltaX: number, deltaY: number) => Promise<unknown>} wheel
 * @property {(x: number, y: number) => Promise<unknown>} [tap]
 * @property {() => Promise<unknown>} close
 *
 * @typedef {(proxyPort: number) => Promise<Driver>} Launch
 */

/** The browser that `open` uses. */
export const engine = process.env.HENCE_BROWSER || 'chromium';

/** @type {Record<string, () => Promise<{ launch: Launch }>>} */
const DRIVERS = { firefox: () => import('./firefox.js'), webkit: () => import('./webkit.js') };
assert(engine === 'chromium' || engine in DRIVERS, `HENCE_BROWSER is ${engine}, not chromium, firefox or webkit`);

/**
 * Options for `test` that skip it in the browsers named, each for a reason that the report shows.
 *
 * @param {{ firefox?: string, webkit?: string }} reasons
 */
export const except = (reasons) => ({ skip: /** @type {Record<string, string>} */ (reasons)[engine] });

/**
 * Options for a test that needs Chromium's own protocol.
 *
 * @param {string} reason
 */
export const chromiumOnly = (reason) => except({ firefox: reason, webkit: reason });

const proxy = new Proxy();
/** @type {Promise<Driver> | undefined} */
let launched;
let isInUse = false;

after(async () => {
  await launched?.then((driver) => driver.close(), () => {}).finally(() => proxy.close());
});

/**
 * Gives the test file's one tab, ready to load `url`.
 *
 * @param {string} url
 * @param {import('playwright-core').BrowserContextOptions} options
 * @param {string[]} errors Receives the page's errors.
 */
export async function openTab(url, { viewport, ...options }, errors) {
  const others = Object.keys(options).filter((name) => name !== 'hasTouch');
  assert.deepEqual(others, [], `only Chromium takes these options: ${others}`);
  const driver = await (launched ??= DRIVERS[engine]().then(async ({ launch }) => launch(await proxy.listen())));
  assert(!isInUse, `${engine} shows one page at a time: open it once in each test`);
  assert(viewport, `${engine} needs a viewport`);
  await driver.begin(viewport);
  isInUse = true;
  proxy.origin = new URL(url).origin;
  const { page, hear } = createPage(driver);
  proxy.on('report', (report) => {
    if (report.type === 'error' || report.type === 'thrown') errors.push(report.text);
    hear(report);
  });

  async function close() {
    try {
      await driver.move(0, 0);
      await driver.run('location.origin === "null" ? "" : String([localStorage.clear(), sessionStorage.clear()])');
      await driver.goto('about:blank');
    } finally {
      proxy.removeAllListeners('report');
      isInUse = false;
    }
  }
  return { page: /** @type {import('playwright-core').Page} */ (/** @type {unknown} */ (page)), close };
}
