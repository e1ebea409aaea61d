// Pages that fail their test when they log an error.

import assert from 'node:assert/strict';
import { after } from 'node:test';
import { setTimeout as sleep } from 'node:timers/promises';
import { chromium } from 'playwright-core';
import { engine, openTab } from './engines/index.js';
import { PATIENCE_MS, eventually } from './expect.js';
import { findProgram } from './programs.js';
import { build, serverUrl } from './site.js';

export const DESKTOP = { width: 1024, height: 768 };
export const PHONE = { width: 360, height: 640 };

/**
 * @typedef {object} OwnOptions
 * @property {(string | RegExp)[]} [expectErrors] Console errors and uncaught exceptions that must
 *   happen, each given as a part of its text or a pattern. Any other one fails the test.
 * @property {(page: import('playwright-core').Page) => unknown} [prepare] Runs before the page
 *   loads: the place for `page.route`, `page.addInitScript` and listeners.
 *
 * @typedef {OwnOptions & import('playwright-core').BrowserContextOptions} Options
 */

/** @type {Promise<import('playwright-core').Browser> | undefined} */
let launched;

after(async () => (await launched)?.close());

/** The test file's one Chromium. It can reach no other machine. */
export function browser() {
  return (launched ??= chromium.launch({
    executablePath: process.env.CHROMIUM_HEADLESS || findProgram('CHROMIUM', 'chromium'),
    args: ['--disable-quic', '--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1, EXCLUDE localhost'],
  }));
}

/**
 * Opens an example or fixture and waits until it has started.
 *
 * @param {import('node:test').TestContext} t
 * @param {string} path The app's name, and optionally more: `counter`, `admin/login`, `forms?case=2`.
 *   The empty string is the gallery.
 * @param {Options} [options]
 */
export async function open(t, path, options) {
  const [, name, rest] = /^\/?([^/?#]*)\/?(.*)$/s.exec(path) ?? [];
  await build(name);
  return visit(t, `${await serverUrl()}/${name && `${name}/`}${rest}`, options);
}

/**
 * Like `open`, for a page on a server that the test started itself.
 *
 * @param {import('node:test').TestContext} t
 * @param {string} url
 * @param {Options} [options]
 */
export async function visit(t, url, { expectErrors = [], prepare, ...contextOptions } = {}) {
  /** @type {string[]} */
  const errors = [];
  const options = { viewport: DESKTOP, ...contextOptions };
  const { page, close } = await (engine === 'chromium' ? openContext(options, errors) : openTab(url, options, errors));

  /** @param {() => Promise<unknown>} script */
  async function inPage(script) {
    if (contextOptions.javaScriptEnabled === false) return;
    const stuck = sleep(PATIENCE_MS, null, { ref: false }).then(() => assert.fail(`${url} is stuck`));
    await Promise.race([page.evaluate(script), stuck]);
  }

  t.after(async () => {
    try {
      // One more turn of the page's event loop, for errors that the test's last action caused.
      await inPage(settle).catch(() => {});
      await checkErrors(errors, expectErrors);
    } finally {
      await close();
    }
  });

  await prepare?.(page);
  await page.goto(url);
  await inPage(modulesHaveRun);
  return page;
}

/**
 * @param {import('playwright-core').BrowserContextOptions} options
 * @param {string[]} errors Receives the errors of the context's pages.
 */
async function openContext(options, errors) {
  const context = await (await browser()).newContext(options);
  context.setDefaultTimeout(PATIENCE_MS);
  // A development server bundles while its first page loads.
  context.setDefaultNavigationTimeout(4 * PATIENCE_MS);
  context.on('weberror', (event) => errors.push(String(event.error().stack || event.error())));
  context.on('console', (message) => {
    if (message.type() === 'error') errors.push(`${message.text()} (${message.location().url})`);
  });
  return { page: await context.newPage(), close: () => context.close() };
}

/** Runs in the page. A message, unlike a timer, still arrives when the test has faked the clock. */
function settle() {
  return new Promise((resolve) => {
    const { port1, port2 } = new MessageChannel();
    port1.onmessage = () => resolve(undefined);
    port2.postMessage(null);
  });
}

/** Runs in the page. `load` does not wait for a module's top-level `await`; importing it again does. */
async function modulesHaveRun() {
  const modules = [...document.scripts].filter((script) => script.type === 'module' && script.src);
  await Promise.allSettled(modules.map((script) => import(script.src)));
}

/**
 * @param {string[]} errors
 * @param {(string | RegExp)[]} expected
 */
async function checkErrors(errors, expected) {
  /** @type {(error: string, pattern: string | RegExp) => boolean} */
  const fits = (error, pattern) =>
    typeof pattern === 'string' ? error.includes(pattern) : error.search(pattern) >= 0;

  for (const pattern of expected) {
    await eventually(() => {
      const seen = errors.some((error) => fits(error, pattern));
      assert(seen, `the page logged no error like ${pattern}; it logged:\n${errors.join('\n')}`);
    }, 2000);
  }
  const unexpected = errors.filter((error) => !expected.some((pattern) => fits(error, pattern)));
  assert(unexpected.length === 0, `the page logged errors:\n${unexpected.join('\n')}`);
}
