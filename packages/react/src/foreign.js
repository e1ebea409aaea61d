// A React component in a Rust tree. What `#[import]` generates imports this; apps do not.

import { createElement } from 'react';
import { requireContract } from './contract.js';
import { Guests, Isolated } from './guests.js';
import { Outlet } from './outlet.js';
import { describe } from './problem.js';

/** @import { Stage } from './stage.js' */
/** @import { Problem } from './types.js' */
/** @typedef {(index: number, argument: unknown, isUrgent: boolean) => Problem | undefined} OnEvent */
/** @typedef {(id: number, index: number, node: HTMLElement | null, stage: Stage) => void} OnOutlet */

/**
 * @param {{ error: Error }} props
 * @returns {never}
 */
function Failed({ error }) {
  throw error;
}

/** Rust names each prop and then commits. No method may throw. */
export class Foreign {
  /** @type {Record<string, unknown>} */
  #next = {};
  /** @type {Record<string, unknown> | undefined} */
  #shown;
  /** @type {unknown[]} By index, the function or outlet that stands for a prop, made once. */
  #standIns = [];
  /** @type {Error | undefined} */
  #error;
  #isHosted;
  #stage;
  #guests;

  /**
   * @param {number} contract It comes first in every version. One that is too new stops the module.
   * @param {string} name
   * @param {any} component
   * @param {HTMLElement} slot
   * @param {Node} container
   * @param {Stage | undefined} stage
   * @param {OnEvent | undefined} onEvent
   * @param {OnOutlet | undefined} onOutlet
   */
  constructor(contract, name, component, slot, container, stage, onEvent, onOutlet) {
    requireContract(contract);
    this.name = name;
    this.component = component;
    this.slot = slot;
    this.onEvent = onEvent;
    this.onOutlet = onOutlet;
    slot.style.display = 'contents';
    this.#guests = Guests.of(container);
    this.#guests.members.add(this);
    // A custom element's stage is not React's.
    this.#stage = stage?.portals ? stage : this.#guests.ownStage();
    this.#isHosted = this.#stage === stage;
    if (!component) this.#error = new TypeError(`<${name}> is imported from a module that does not export it`);
  }

  /**
   * @param {string} name
   * @param {unknown} value
   */
  data(name, value) {
    this.#next[name] = value;
  }

  /**
   * @param {string} name
   * @param {Problem} problem
   */
  refuse(name, problem) {
    this.#error ??= describe(`<${this.name}> cannot be passed`, name, problem);
  }

  /**
   * @param {string} name
   * @param {number} index
   */
  event(name, index) {
    this.#next[name] = this.#standIns[index] ??= (/** @type {unknown} */ argument) => {
      // React puts a controlled field's old value back, and loses the caret, unless the new one
      // comes within the event. Other calls may be from a render, where Rust must not commit.
      const isUrgent = /^(input|change)$/.test(window.event?.type ?? '');
      const problem = this.onEvent?.(index, argument, isUrgent);
      if (problem) throw describe(`<${this.name}> passed a bad argument to`, name, problem);
    };
  }

  /**
   * @param {string} name
   * @param {number} index
   */
  node(name, index) {
    this.#next[name] = this.#standIns[index] ??= createElement(Outlet, { key: name, foreign: this, index });
  }

  commit() {
    const [props, shown, error] = [this.#next, this.#shown, this.#error];
    this.#next = {};
    this.#shown = props;
    if (!error && shown && Object.keys({ ...shown, ...props }).every((name) => Object.is(props[name], shown[name]))) return;
    const content = error ? createElement(Failed, { error }) : createElement(this.component, props);
    this.#stage.show(this.slot, this.#isHosted ? content : createElement(Isolated, null, content));
  }

  remove() {
    // React may keep a function for longer than Rust keeps its closure.
    this.onEvent = this.onOutlet = undefined;
    this.#stage.hide(this.slot);
    this.#guests.leave(this);
  }
}
