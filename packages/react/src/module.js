// Loading a wasm module, once, and knowing whether it can still be called.

import { COMPONENT, entryPoint } from './contract.js';

/** @import { Exports, Prop, RustComponent } from './types.js' */
/** @typedef {{ name: string, module: Module, rust: RustComponent, props: Prop[] }} Definition */

/** @type {WeakMap<object, Module>} */
const modules = new WeakMap();

export class Module {
  isReady = false;
  /** @type {Promise<void> | undefined} */
  loading;
  /** @type {Error | undefined} After a panic its memory cannot be trusted, so nothing calls it. */
  crash;
  /** @type {Set<() => void>} */
  onCrash = new Set();
  /** @type {string | URL | undefined} */
  url;
  /** @type {Map<string, Definition>} */
  #definitions = new Map();

  /** @param {Exports} exports */
  constructor(exports) {
    this.exports = exports;
  }

  /**
   * @param {Exports} exports
   * @param {{ url?: string | URL }} options
   */
  static of(exports, { url }) {
    const key = entryPoint(exports);
    const module = modules.get(key) ?? new Module(exports);
    modules.set(key, module);
    module.url ??= url;
    return module;
  }

  /** Tries again if the last download failed. */
  load() {
    return (this.loading ??= this.#start().catch((cause) => {
      this.loading = undefined;
      const from = this.url ? ` from ${this.url}` : '';
      throw new Error(`Hence could not load the wasm${from}: ${cause?.message ?? cause}`, { cause });
    }));
  }

  async #start() {
    // With wasm-pack's `--target bundler` there is no `init`: the import has loaded it.
    await this.exports.default?.(this.url ? { module_or_path: this.url } : undefined);
    const sentinel = document.createElement('div');
    sentinel.addEventListener('hence:error', (event) => {
      event.preventDefault();
      this.#noteCrash(/** @type {CustomEvent} */ (event).detail.message);
    });
    entryPoint(this.exports)(sentinel);
    this.isReady = true;
  }

  /**
   * Every call into Rust goes through this. Rust returns its refusals, so an exception has left it
   * half way, and stops the module as a panic does.
   * @template T
   * @param {() => T} call
   */
  enter(call) {
    if (this.crash) throw this.crash;
    try {
      return call();
    } catch (cause) {
      // A panic has been noted by now. Its trap says only "unreachable".
      if (!this.crash) this.#stop(cause);
      throw this.crash;
    }
  }

  /** @param {unknown} cause */
  #stop(cause) {
    const message = `an exception passed through it: ${cause}`;
    this.#noteCrash(message, { cause });
    try {
      this.exports.hence_stop(message);
    } catch {
      // It closes the roots by panicking, which ends in a trap.
    }
  }

  /**
   * @param {string} message
   * @param {ErrorOptions} [options]
   */
  #noteCrash(message, options) {
    if (this.crash) return;
    this.crash = new Error(`Rust stopped: ${message}`, options);
    for (const listener of this.onCrash) listener();
  }

  /** @param {string} name */
  definition(name) {
    let definition = this.#definitions.get(name);
    if (!definition) {
      const rust = this.enter(this.exports[COMPONENT + name]);
      definition = { name, module: this, rust, props: JSON.parse(rust.schema()) };
      this.#definitions.set(name, definition);
    }
    return definition;
  }
}
