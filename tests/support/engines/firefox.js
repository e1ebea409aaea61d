// Firefox, through Puppeteer. Playwright drives only a Firefox of its own.

import puppeteer from 'puppeteer-core';
import { findProgram } from '../programs.js';

/** @type {import('./index.js').Launch} */
export async function launch(proxyPort) {
  const browser = await puppeteer.launch({
    browser: 'firefox',
    executablePath: findProgram('FIREFOX', 'firefox-esr'),
    timeout: 120_000,
    extraPrefsFirefox: {
      'network.proxy.type': 1,
      'network.proxy.http': '127.0.0.1',
      'network.proxy.http_port': proxyPort,
      'network.proxy.ssl': '127.0.0.1',
      'network.proxy.ssl_port': proxyPort,
      'network.proxy.allow_hijacking_localhost': true,
      'network.proxy.allow_bypass': false,
      'network.proxy.failover_direct': false,
      // No name is looked up, either by the system or over HTTPS.
      'network.dns.native-is-localhost': true,
      'network.dns.native_https_query': false,
      'network.trr.mode': 5,
      // Touch events, on a machine with no touch screen.
      'dom.w3c_touch_events.enabled': 1,
    },
  });
  /** @type {import('puppeteer-core').Page} */
  let page;
  /** @typedef {import('puppeteer-core').KeyInput} Key */
  return {
    async begin(viewport) {
      // A new tab, since a click does not take the focus back once the Tab key has left the page.
      await page?.close();
      page = await browser.newPage();
      await page.setViewport(viewport);
    },
    goto: (url) => page.goto(url),
    run: (expression) => /** @type {Promise<string>} */ (page.evaluate(expression)),
    key: (way, key) => page.keyboard[way](/** @type {Key} */ (key)),
    move: (x, y) => page.mouse.move(x, y),
    button: (way) => page.mouse[way](),
    wheel: (deltaX, deltaY) => page.mouse.wheel({ deltaX, deltaY }),
    tap: (x, y) => page.touchscreen.tap(x, y),
    close: () => browser.close(),
  };
}
