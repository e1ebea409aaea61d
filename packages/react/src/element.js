// A Rust component as a custom element. Nothing that this imports needs React or a bundler.

import { COMPONENT } from './contract.js';
import { Module } from './module.js';
import { Mount } from './mount.js';

/** @import { Definition } from './module.js' */
/** @import { Exports, Prop } from './types.js' */

/**
 * @param {string} tag
 * @param {Exports} exports
 * @param {string} name
 * @param {import('../types/element.js').ElementOptions} [options]
 */
export async function defineElement(tag, exports, name, options = {}) {
  const module = Module.of(exports, options);
  if (!(COMPONENT + name in exports)) throw new TypeError(`Hence: the module exports no component "${name}"`);
  if (typeof document === 'undefined') return;
  await module.load();
  customElements.define(tag, elementClass(module.definition(name), options));
}

/** @param {string} name */
const kebab = (name) => name.replace(/[A-Z]/g, (capital) => `-${capital.toLowerCase()}`);

/** @param {Prop} prop */
const isSlot = ({ kind }) => kind === 'node' || kind === 'render';

/**
 * Text that does not parse stays text: it may be an enum, and if not, Rust says what is wrong.
 * @param {Prop} prop
 * @param {string} text
 */
function parseAttribute({ type }, text) {
  // The members of a union, less any that are inside brackets.
  const types = type.replace(/[<[({].*[>\])}]/, '_').split('|').map((it) => it.trim());
  if (types.includes('string')) return text;
  if (types.includes('boolean')) return text !== 'false';
  if (types.includes('bigint') && /^\s*-?\d+\s*$/.test(text)) return BigInt(text);
  if (types.includes('number')) return text.trim() && !Number.isNaN(Number(text)) ? Number(text) : text;
  try {
    return JSON.parse(text);
  } catch {
    return text;
  }
}

/**
 * @param {Definition} definition
 * @param {import('../types/element.js').ElementOptions} options
 */
function elementClass(definition, { styles, shadow = styles !== undefined || definition.props.some(isSlot) }) {
  const data = definition.props.filter(({ kind }) => kind === 'data');
  const byAttribute = new Map(data.map((prop) => [kebab(prop.name), prop]));
  const sheet = new CSSStyleSheet();
  sheet.replaceSync(styles ?? '');

  /** @type {Record<string, unknown>} Every event is dispatched and every slot is shown. */
  const unset = {};
  for (const { name, kind, type, required } of definition.props) {
    if (kind !== 'data') unset[name] = () => {};
    else if (required && type === 'boolean') unset[name] = false;
  }

  return class extends HTMLElement {
    static observedAttributes = [...byAttribute.keys()];

    static {
      for (const { name } of data) {
        Object.defineProperty(this.prototype, name, {
          configurable: true,
          get() {
            return this.#props[name];
          },
          set(value) {
            this.#set(name, value);
          },
        });
      }
    }

    #props = { ...unset };
    /** @type {Set<string>} Properties from before the upgrade, which win over its attributes. */
    #early = new Set();
    /** Not `isConnected`, which a prop may hide. */
    #isOnPage = false;
    #isQueued = false;
    #mount;

    constructor() {
      super();
      const container = shadow ? this.attachShadow({ mode: 'open' }) : this;
      if (this.shadowRoot) this.shadowRoot.adoptedStyleSheets = [sheet];
      this.#mount = new Mount(definition, container, {
        stage: { hide() {} },
        emit: ({ name }, detail) => this.dispatchEvent(new CustomEvent(kebab(name).replace(/^on-/, ''), { detail })),
        fill(_, slot, { name }) {
          slot.replaceChildren(Object.assign(document.createElement('slot'), name === 'children' ? {} : { name: kebab(name) }));
        },
        fail: (error) => reportError(error),
      });
      for (const { name } of data.filter((prop) => Object.hasOwn(this, prop.name))) {
        this.#set(name, Reflect.get(this, name));
        Reflect.deleteProperty(this, name);
        if (this.hasAttribute(kebab(name))) this.#early.add(name);
      }
    }

    connectedCallback() {
      this.#isOnPage = true;
      this.#queue();
    }

    disconnectedCallback() {
      this.#isOnPage = false;
      this.#queue();
    }

    /**
     * @param {string} attribute
     * @param {string | null} _
     * @param {string | null} text
     */
    attributeChangedCallback(attribute, _, text) {
      const prop = byAttribute.get(attribute);
      if (prop && !this.#early.delete(prop.name)) this.#set(prop.name, text === null ? unset[prop.name] : parseAttribute(prop, text));
    }

    /**
     * @param {string} name
     * @param {unknown} value
     */
    #set(name, value) {
      this.#props[name] = value;
      this.#queue();
    }

    /** Several changes make one render, and an element that only moves keeps its state. */
    #queue() {
      if (this.#isQueued) return;
      this.#isQueued = true;
      queueMicrotask(() => {
        this.#isQueued = false;
        if (this.#isOnPage) this.#mount.update(this.#props);
        else this.#mount.unmount();
      });
    }
  };
}
