// As much of Playwright's `Page` as the shared tests use, on a driver. Add to it when a test needs more.

import assert from 'node:assert/strict';
import { EventEmitter } from 'node:events';
import { setTimeout as sleep } from 'node:timers/promises';
import { PATIENCE_MS, eventually } from '../expect.js';
import { evaluate } from './evaluate.js';
import { keyboardOf, mouseOf } from './input.js';
import { Locator } from './locator.js';

/** The methods of a locator that a page has too, with a selector as their first argument. */
const SHORTCUTS = /** @type {const} */ ([
  'click', 'fill', 'focus', 'getAttribute', 'hover', 'innerHTML', 'inputValue', 'isChecked', 'isVisible', 'press', 'textContent',
]);

/** Runs in the page. The proxy has each script add itself to the list. */
function modulesHaveEnded() {
  const modules = [...document.scripts].filter((script) => script.type === 'module' && script.src);
  return modules.every((script) => Reflect.get(globalThis, 'scriptsThatRan')?.includes(script.src));
}

/**
 * Gives a page, and the function that tells it what `watch.js` has reported.
 *
 * @param {import('./index.js').Driver} driver
 */
export function createPage(driver) {
  const events = new EventEmitter();
  const input = { driver, keyboard: keyboardOf(driver), mouse: mouseOf(driver) };
  /** @param {string} selector */
  const locator = (selector) => new Locator(input, selector);
  let address = 'about:blank';
  let hasThrown = false;

  /** @param {string} name */
  function known(name) {
    assert(name === 'console' || name === 'pageerror', `only Chromium reports the event \`${name}\``);
    return name;
  }

  const page = {
    keyboard: input.keyboard,
    mouse: input.mouse,
    touchscreen: driver.tap && { tap: driver.tap },
    locator,
    /** @param {string} url */
    async goto(url) {
      hasThrown = false;
      await driver.goto(url);
      await eventually(async () => assert(hasThrown || (await evaluate(driver, modulesHaveEnded)), `${url} did not start`));
    },
    url: () => address,
    /** @type {(script: Function | string, argument?: unknown) => Promise<any>} */
    evaluate: (script, argument) => evaluate(driver, typeof script === 'string' ? `() => ${script}` : script, argument),
    /** @type {(selector: string, script: Function, argument?: unknown) => Promise<any>} */
    $eval: (selector, script, argument) => locator(selector).first().evaluate(script, argument),
    /** @type {(selector: string, script: Function, argument?: unknown) => Promise<any>} */
    $$eval: (selector, script, argument) => locator(selector).evaluateAll(script, argument),
    /** @type {(script: Function, argument?: unknown) => Promise<void>} */
    waitForFunction: (script, argument) => eventually(async () => assert(await evaluate(driver, script, argument), `${script}`)),
    /** @type {(name: string, listener: (event: any) => void) => unknown} */
    on: (name, listener) => events.on(known(name), listener),
    /** @type {(name: string, isWanted?: (event: any) => boolean) => Promise<unknown>} */
    waitForEvent: (name, isWanted = () => true) =>
      Promise.race([
        new Promise((found) => events.on(known(name), (event) => isWanted(event) && found(event))),
        sleep(PATIENCE_MS, null, { ref: false }).then(() => assert.fail(`there was no such \`${name}\` event`)),
      ]),
    context: () => assert.fail('only Chromium has `page.context()`: give the test the options `chromiumOnly(reason)`'),
  };
  for (const name of SHORTCUTS) {
    /** @type {(selector: string, ...rest: unknown[]) => unknown} */
    const shortcut = (selector, ...rest) => Reflect.apply(Locator.prototype[name], locator(selector).first(), rest);
    Object.assign(page, { [name]: shortcut });
  }

  /** @param {{ type: string, text: string }} report */
  function hear({ type, text }) {
    hasThrown ||= type === 'thrown';
    if (type === 'address') address = text;
    else if (type === 'thrown') events.emit('pageerror', new Error(text));
    else events.emit('console', { type: () => type, text: () => text });
  }
  return { page, hear };
}
