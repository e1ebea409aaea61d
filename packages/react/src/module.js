// Loading a wasm module, once, and knowing whether it can still be called.

/** @import { Exports, Prop, RustComponent } from './types.js' */
/** @typedef {{ name: string, module: Module, rust: RustComponent, props: Prop[] }} Definition */

export const COMPONENT = 'hence_component_';
export const STORE = 'hence_store_';

/** @type {WeakMap<object, Module>} */
const modules = new WeakMap();

export class Module {
  isReady = false;
  /** @type {Promise<void> | undefined} */
  loading;
  /** @type {Error | undefined} Why the last download failed. */
  failure;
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
    if (typeof exports?.hence_watch !== 'function') {
      throw new TypeError(
        'Hence: expected `import * as module` of what wasm-pack built from a crate that uses #[hence::react::export]',
      );
    }
    const module = modules.get(exports.hence_watch) ?? new Module(exports);
    modules.set(exports.hence_watch, module);
    module.url ??= url;
    return module;
  }

  /** Tries again if the last download failed. */
  load() {
    return (this.loading ??= this.#start().catch((cause) => {
      this.loading = undefined;
      const from = this.url ? ` from ${this.url}` : '';
      throw (this.failure = new Error(`Hence could not load the wasm${from}: ${cause?.message ?? cause}`, { cause }));
    }));
  }

  async #start() {
    this.failure = undefined;
    // With wasm-pack's `--target bundler` there is no `init`: the import has loaded it.
    await this.exports.default?.(this.url ? { module_or_path: this.url } : undefined);
    const sentinel = document.createElement('div');
    sentinel.addEventListener('hence:error', (event) => {
      event.preventDefault();
      this.crash = new Error(`Rust stopped: ${/** @type {CustomEvent} */ (event).detail.message}`);
      for (const listener of this.onCrash) listener();
    });
    this.exports.hence_watch(sentinel);
    this.isReady = true;
  }

  /** @param {string} name */
  definition(name) {
    let definition = this.#definitions.get(name);
    if (!definition) {
      if (this.crash) throw this.crash;
      const rust = this.exports[COMPONENT + name]();
      definition = { name, module: this, rust, props: JSON.parse(rust.schema()) };
      this.#definitions.set(name, definition);
    }
    return definition;
  }
}
