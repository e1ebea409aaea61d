import * as React from 'react';
import * as ReactDOM from 'react-dom';

/** @import { Module } from './module.js' */

/** React renders again before it shows an error, and that must not start another download. */
const RETRY_AFTER_MS = 1000;

/**
 * The last failed download that a render waited for, and when it was first thrown. One that only
 * `preload` saw is not here, so the first render tries again.
 * @type {WeakMap<Module, { error: Error, thrownAt?: number }>}
 */
const failures = new WeakMap();

/**
 * Returns if the module can be called. Otherwise it suspends the render, or throws why it cannot.
 * @param {Module} module
 */
export function suspendUntilReady(module) {
  if (module.crash) throw module.crash;
  if (module.isReady) return;
  if (typeof document === 'undefined') leaveToBrowser();
  const [failure, now] = [failures.get(module), performance.now()];
  if (failure && now - (failure.thrownAt ??= now) < RETRY_AFTER_MS) throw failure.error;
  throw module.load().catch((error) => failures.set(module, { error }));
}

/** A server sends the Suspense fallback for either of these; the first also reports no error. */
function leaveToBrowser() {
  // Not as imports, which a bundler would refuse in the versions of React that lack them.
  const [use, browser] = [Reflect.get(React, 'use'), Reflect.get(ReactDOM, 'browser')];
  if (browser) use(browser());
  throw new Error('A Hence component renders only in the browser; put a <Suspense> around it.');
}
