import { useMemo, useSyncExternalStore } from 'react';
import { STORE } from './contract.js';
import { describe } from './problem.js';
import { suspendUntilReady } from './suspend.js';

/** @import { Module } from './module.js' */
/** @import { RustStore } from './types.js' */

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
    if (this.#snapshot) return this.#snapshot;
    const [state, problem] = this.module.enter(() => this.#open().read());
    if (problem) throw describe(`The store ${this.name} cannot pass its`, 'state', problem);
    return (this.#snapshot = { state });
  }

  /** @param {unknown} action */
  send = (action) => {
    const problem = this.module.enter(() => this.#open().send(action));
    if (problem) throw describe(`The store ${this.name} got a bad`, 'action', problem);
  };

  #changed = () => {
    this.#snapshot = undefined;
    for (const listener of this.#listeners) listener();
  };

  #open() {
    if (this.#rust) return this.#rust;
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
