// One use of a Rust component, whether React or a custom element is around it.

import { describe } from './problem.js';

/** @import { Definition } from './module.js' */
/** @import { Host, Problem, Prop, RustRoot } from './types.js' */

/**
 * @typedef {object} Owner
 * @property {{ hide(slot: HTMLElement): void }} stage
 * @property {(prop: Prop, argument: unknown) => void} emit
 * @property {(stage: any, slot: HTMLElement, prop: Prop, argument: unknown) => void} fill
 * @property {(error: Error) => void} fail
 */

/** @implements {Host} */
export class Mount {
  /** @type {RustRoot | undefined} */
  #root;
  /** @type {unknown[] | undefined} What Rust was last given. */
  #values;
  #definition;
  #container;
  #owner;

  /**
   * @param {Definition} definition
   * @param {Element | ShadowRoot} container
   * @param {Owner} owner
   */
  constructor(definition, container, owner) {
    this.#definition = definition;
    this.#container = container;
    this.#owner = owner;
  }

  /**
   * Renders, unless Rust has these props already. Throws for a bad prop or a panic.
   * @param {Record<string, unknown>} props
   */
  update(props) {
    const { module, name, props: schema } = this.#definition;
    if (module.crash) throw module.crash;
    const values = schema.map((prop) => valueFor(name, prop, props[prop.name]));
    const last = this.#values;
    if (last && values.every((value, index) => Object.is(value, last[index]))) return;
    const root = this.#root ?? this.#open();
    this.#values = values;
    const refusal = module.enter(() => root.update(values));
    if (!refusal) return;
    this.#values = last;
    const prop = schema[refusal[0]];
    throw describe(`<${name}> got a bad prop`, prop.name, refusal[1], prop.type);
  }

  #open() {
    const { module, name, rust } = this.#definition;
    const root = module.enter(() => rust.mount(this.#container, this, this.#owner.stage));
    if (!root) throw new Error(`<${name}> cannot be shown in an element that has a Hence root already`);
    this.#container.addEventListener('hence:error', this);
    return (this.#root = root);
  }

  /** The next update mounts afresh. */
  unmount() {
    const [root, { module }] = [this.#root, this.#definition];
    this.#root = this.#values = undefined;
    this.#container.removeEventListener('hence:error', this);
    if (!root || module.crash) return;
    module.enter(() => root.unmount());
    // One of its methods may be further up the stack.
    queueMicrotask(() => module.crash || root.free());
  }

  /** @param {Event} event */
  handleEvent(event) {
    if (event.composedPath()[0] !== this.#container) return;
    event.preventDefault();
    queueMicrotask(() => this.unmount());
    this.#owner.fail(this.#definition.module.crash ?? new Error(/** @type {CustomEvent} */ (event).detail.message));
  }

  /** @type {Host['emit']} */
  emit(index, argument) {
    try {
      this.#owner.emit(this.#definition.props[index], argument);
    } catch (error) {
      // As React treats an error in an event handler.
      reportError(error);
    }
  }

  /**
   * @param {number} index
   * @param {Problem} problem
   */
  refuse(index, problem) {
    const { name, props } = this.#definition;
    const error = describe(`<${name}> cannot pass its argument to`, props[index].name, problem);
    // Rust may be rendering.
    queueMicrotask(() => this.#owner.fail(error));
  }

  /** @type {Host['fill']} */
  fill(stage, slot, index, argument) {
    slot.style.display = 'contents';
    this.#owner.fill(stage, slot, this.#definition.props[index], argument);
  }
}

/**
 * Rust is told only whether a function or a React node is there, so a new one costs it nothing.
 * @param {string} component
 * @param {Prop} prop
 * @param {unknown} value
 */
function valueFor(component, { name, kind, type, required }, value) {
  if (kind === 'node') return value == null || typeof value === 'boolean' ? undefined : true;
  if (required && value === undefined) throw new TypeError(`<${component}> needs the prop \`${name}\`, which is ${type}`);
  if (kind === 'data') return value;
  if (typeof value === 'function') return true;
  if (value == null && !required) return undefined;
  throw describe(`<${component}> got a bad prop`, name, ['', `expected a function, not ${value === null ? value : typeof value}`]);
}
