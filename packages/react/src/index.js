// `../types/index.d.ts` documents these.

import { createComponent } from './component.js';
import { COMPONENT, STORE } from './contract.js';
import { Module } from './module.js';
import { Store } from './store.js';

export { useStore } from './store.js';

/** @import { Exports } from './types.js' */

/**
 * @param {Exports} exports
 * @param {{ url?: string | URL, wrappers?: Record<string, string> }} [options]
 */
export function bridge(exports, options = {}) {
  const module = Module.of(exports, options);
  /** @param {string} prefix */
  const names = (prefix) => Object.keys(exports).flatMap((key) => (key.startsWith(prefix) ? key.slice(prefix.length) : []));
  return Object.fromEntries([
    ...names(COMPONENT).map((name) => [name, createComponent(module, name, options.wrappers?.[name])]),
    ...names(STORE).map((name) => [name, new Store(module, name)]),
  ]);
}

/**
 * @param {Exports} exports
 * @param {{ url?: string | URL }} [options]
 */
export async function preload(exports, options = {}) {
  const module = Module.of(exports, options);
  if (typeof document !== 'undefined') await module.load();
}
