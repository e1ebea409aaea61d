import { useMemo, useSyncExternalStore } from 'react';
import { STORE } from './module.js';
import { describe } from './problem.js';
import { suspendUntilReady } from './suspend.js';

/** @import { Module } from './module.js' */
/** @import { Problem, RustStore } from './types.js' */

/** A Rust store as React needs one: its snapshot is the same object until it changes. */
export class Store {
  /** @type {RustStore | undefined} */
  #rust;
  /** @type {{ state: unknown } | undefined} */
  #snapshot;
  /** @type {Set<() => void>} */
  #listeners = new Set();

  /**
   * @param {Module} module
   * @param {string} name
   */
  constructor(module, name) {
    this.module = module;
    this.name = name;
  }

  /** @param {() => void} listener */
  subscribe = (listener) => {
    this.#listeners.add(listener);
    return () => this.#listeners.delete(listener);
  };

  read() {
    return (this.#snapshot ??= { state: this.#call('cannot pass its', 'state', (rust) => rust.read()) });
  }

  /** @param {unknown} action */
  send = (action) => void this.#call('got a bad', 'action', (rust) => rust.send(action));

  #changed = () => {
    this.#snapshot = undefined;
    for (const listener of this.#listeners) listener();
  };

  /**
   * @param {string} complaint
   * @param {string} what
   * @param {(rust: RustStore) => unknown} call
   */
  #call(complaint, what, call) {
    const { module, name } = this;
    if (module.crash) throw module.crash;
    try {
      return call(this.#rust ?? this.#open());
    } catch (error) {
      if (module.crash || !Array.isArray(error)) throw module.crash ?? error;
      throw describe(`The store ${name} ${complaint}`, what, /** @type {Problem} */ (error));
    }
  }

  #open() {
    /** @type {RustStore} */
    const rust = this.module.exports[STORE + this.name]();
    rust.subscribe(this.#changed);
    this.module.onCrash.add(this.#changed);
    return (this.#rust = rust);
  }
}

/**
 * @param {Store} store
 * @param {(state: any) => unknown} [select]
 */
export function useStore(store, select) {
  if (!(store instanceof Store)) throw new TypeError('Hence: useStore takes a store from bridge()');
  suspendUntilReady(store.module);
  const getSelection = useMemo(() => {
    /** @type {{ snapshot: object, part: unknown } | undefined} */
    let last;
    return () => {
      const snapshot = store.read();
      if (last?.snapshot !== snapshot) last = { snapshot, part: select ? select(snapshot.state) : snapshot.state };
      return last.part;
    };
  }, [store, select]);
  return [useSyncExternalStore(store.subscribe, getSelection, getSelection), store.send];
}
