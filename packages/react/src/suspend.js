import * as React from 'react';
import * as ReactDOM from 'react-dom';

/** React renders again before it shows an error, and that must not start another download. */
const RETRY_AFTER_MS = 1000;

/** @type {WeakMap<Error, number>} When each failure was first thrown. */
const thrownAt = new WeakMap();

/**
 * Returns if the module can be called. Otherwise it suspends the render, or throws why it cannot.
 * @param {import('./module.js').Module} module
 */
export function suspendUntilReady(module) {
  if (module.crash) throw module.crash;
  if (module.isReady) return;
  if (typeof document === 'undefined') leaveToBrowser();
  const { failure } = module;
  if (failure) {
    const since = thrownAt.get(failure) ?? performance.now();
    thrownAt.set(failure, since);
    if (performance.now() - since < RETRY_AFTER_MS) throw failure;
  }
  throw module.load().catch(() => {});
}

/** A server sends the Suspense fallback for either of these; the first also reports no error. */
function leaveToBrowser() {
  // Not as imports, which a bundler would refuse in the versions of React that lack them.
  const [use, browser] = [Reflect.get(React, 'use'), Reflect.get(ReactDOM, 'browser')];
  if (browser) use(browser());
  throw new Error('A Hence component renders only in the browser; put a <Suspense> around it.');
}
