// What every page is held to.

import assert from 'node:assert/strict';
import axe from 'axe-core';
import { PHONE } from '#support';

const WIDE = { width: 1280, height: 800 };

/** Each of axe-core's violations in the page and its frames, as a line of text. */
export async function violations(page) {
  // Unlike a script element, `evaluate` is outside the page's content security policy.
  for (const frame of page.frames()) {
    if (!(await frame.evaluate(() => 'axe' in globalThis))) await frame.evaluate(`${axe.source}; null`);
  }
  return page.evaluate(async () => {
    const { violations } = await globalThis.axe.run({ resultTypes: ['violations'], preload: false });
    return violations.flatMap(({ id, nodes }) => nodes.map((node) => `${id} at ${node.target}: ${node.failureSummary}`));
  });
}

/** Checks the page as it is now: light in a wide window, then dark on a phone. */
export async function audit(page) {
  for (const [colorScheme, viewport] of [['light', WIDE], ['dark', PHONE]]) {
    await page.emulateMedia({ colorScheme });
    await page.setViewportSize(viewport);
    // Colours are read once their transitions have ended.
    await page.waitForFunction(() => !document.getAnimations().some((it) => it instanceof CSSTransition));
    assert.deepEqual(await violations(page), [], `${page.url()} in ${colorScheme}`);
    for (const frame of page.frames()) {
      const overflow = await frame.evaluate(() => document.documentElement.scrollWidth - innerWidth);
      assert(overflow <= 0, `${frame.url()} is ${overflow}px too wide at ${viewport.width}px`);
    }
  }
}
