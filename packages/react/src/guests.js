// Where the React components of a Rust root go when there is no React around it.

import { Component, Suspense, createElement } from 'react';
import { createRoot } from 'react-dom/client';
import { Stage, usePortals } from './stage.js';

/** @import { Foreign } from './foreign.js' */

/** @type {WeakMap<Node, Guests>} */
const guestsIn = new WeakMap();

/** The React components of one Rust root. */
export class Guests {
  /** @type {Set<Foreign>} */
  members = new Set();
  /** @type {{ stage: Stage, root: import('react-dom/client').Root } | undefined} */
  #own;

  /** @param {Node} container */
  static of(container) {
    return guestsIn.get(container) ?? new Guests(container);
  }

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
export class Isolated extends Component {
  state = { hasFailed: false };

  static getDerivedStateFromError() {
    return { hasFailed: true };
  }

  render() {
    return this.state.hasFailed ? null : createElement(Suspense, null, this.props.children);
  }
}
