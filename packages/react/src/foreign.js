// A React component in a Rust tree. What `#[import]` generates imports this; apps do not.

import { Component, Fragment, Suspense, createElement, useLayoutEffect, useRef, useState } from 'react';
import { createRoot } from 'react-dom/client';
import { describe } from './problem.js';
import { useRemoval } from './removal.js';
import { NO_BOX, Stage, usePortals } from './stage.js';

/** @import { Problem } from './types.js' */
/** @typedef {(index: number, argument: unknown, isUrgent: boolean) => Problem | undefined} OnEvent */
/** @typedef {(id: number, index: number, node: HTMLElement | null, stage: Stage) => void} OnOutlet */

let lastOutlet = 0;

/** @type {WeakMap<Node, Guests>} */
const guestsIn = new WeakMap();

/** The React components of one Rust root. */
class Guests {
  /** @type {Set<Foreign>} */
  members = new Set();
  /** @type {{ stage: Stage, root: import('react-dom/client').Root } | undefined} */
  #own;

  /** @param {Node} container */
  constructor(container) {
    guestsIn.set(container, this);
    // After a panic Rust runs no clean-up, and must not be called.
    container.addEventListener('hence:error', (event) => {
      if (event.composedPath()[0] === container) for (const member of this.members) member.remove();
    });
  }

  /** With no React around the Rust, they share a React root of their own. */
  ownStage() {
    if (!this.#own) {
      const [stage, root] = [new Stage(), createRoot(document.createElement('div'))];
      root.render(createElement(Portals, { stage }));
      this.#own = { stage, root };
    }
    return this.#own.stage;
  }

  /** @param {Foreign} member */
  leave(member) {
    this.members.delete(member);
    if (this.members.size > 0 || !this.#own) return;
    const { root } = this.#own;
    this.#own = undefined;
    // React may be committing.
    queueMicrotask(() => root.unmount());
  }
}

/** @param {{ stage: Stage }} props */
function Portals({ stage }) {
  return usePortals(stage);
}

/** Where there is no host to catch an error, which React logs, it takes down only its own component. */
class Isolated extends Component {
  state = { hasFailed: false };

  static getDerivedStateFromError() {
    return { hasFailed: true };
  }

  render() {
    return this.state.hasFailed ? null : createElement(Suspense, null, this.props.children);
  }
}

/**
 * Stands for an `Element` prop. Rust renders into it for as long as React shows it, and React
 * components in there go on its stage, so they see the context of the one around them.
 * @param {{ foreign: Foreign, index: number }} props
 */
function Outlet({ foreign, index }) {
  const [outlet] = useState(() => new OpenOutlet(foreign, index));
  const node = useRef(/** @type {HTMLElement | null} */ (null));
  useLayoutEffect(() => outlet.open(node.current), [outlet]);
  useRemoval(outlet);
  return createElement(Fragment, null, createElement('hence-slot', { ref: node, style: NO_BOX }), usePortals(outlet.stage));
}

/** Tells Rust when an outlet's node comes and goes. */
class OpenOutlet {
  id = ++lastOutlet;
  stage = new Stage();
  /** @type {HTMLElement | null} */
  node = null;

  /**
   * @param {Foreign} foreign
   * @param {number} index
   */
  constructor(foreign, index) {
    this.foreign = foreign;
    this.index = index;
  }

  /** @param {HTMLElement | null} node */
  open(node) {
    if (node === this.node) return;
    this.node = node;
    this.foreign.onOutlet?.(this.id, this.index, node, this.stage);
  }

  release() {
    this.open(null);
  }
}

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
   * @param {string} name
   * @param {any} component
   * @param {HTMLElement} slot
   * @param {Node} container
   * @param {Stage | undefined} stage
   * @param {OnEvent | undefined} onEvent
   * @param {OnOutlet | undefined} onOutlet
   */
  constructor(name, component, slot, container, stage, onEvent, onOutlet) {
    this.name = name;
    this.component = component;
    this.slot = slot;
    this.onEvent = onEvent;
    this.onOutlet = onOutlet;
    slot.style.display = 'contents';
    this.#guests = guestsIn.get(container) ?? new Guests(container);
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
