import assert from 'node:assert/strict';
import { setTimeout as sleep } from 'node:timers/promises';

/** How long a test waits for the page. Generous, because it only passes in full when a test fails. */
export const PATIENCE_MS = 15_000;

/**
 * Runs `check` until it stops throwing, and throws its last error if it never does.
 *
 * @template T
 * @param {() => T | Promise<T>} check
 * @returns {Promise<T>}
 */
export async function eventually(check, timeout = PATIENCE_MS) {
  const deadline = Date.now() + timeout;
  for (;;) {
    try {
      return await check();
    } catch (error) {
      if (Date.now() > deadline) throw error;
      await sleep(20);
    }
  }
}

/**
 * Waits until the element's `textContent` is exactly `expected`, or matches it.
 *
 * @param {import('playwright-core').Locator} locator
 * @param {string | RegExp} expected
 */
export function expectText(locator, expected, timeout = PATIENCE_MS) {
  return eventually(async () => {
    const text = (await locator.textContent({ timeout })) ?? '';
    if (typeof expected === 'string') assert.equal(text, expected);
    else assert.match(text, expected);
  }, timeout);
}
