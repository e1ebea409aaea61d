// React content inside a Rust tree is a portal, so it keeps its place in React's tree: context,
// error boundaries, Suspense and event bubbling all work across the Rust between.

import { useLayoutEffect, useReducer, useSyncExternalStore } from 'react';
import { createPortal } from 'react-dom';

/** @import { ReactNode, ReactPortal } from 'react' */

export const NO_BOX = { display: 'contents' };

let lastKey = 0;

/** The portals that one React component renders on Rust's behalf. */
export class Stage {
  /** @type {Map<HTMLElement, ReactPortal>} */
  portals = new Map();
  /** @type {(() => void) | undefined} */
  #listener;
  #version = 0;

  /**
   * @param {HTMLElement} slot
   * @param {ReactNode} content
   */
  show(slot, content) {
    this.portals.set(slot, createPortal(content, slot, this.portals.get(slot)?.key ?? ++lastKey));
    this.changed();
  }

  /** @param {HTMLElement} slot */
  hide(slot) {
    if (this.portals.delete(slot)) this.changed();
  }

  changed() {
    this.#version++;
    this.#listener?.();
  }

  version = () => this.#version;

  /** @param {() => void} listener */
  subscribe = (listener) => {
    this.#listener = listener;
    return () => (this.#listener = undefined);
  };
}

/**
 * Call it after any layout effect that has Rust render.
 * @param {Stage} stage
 */
export function usePortals(stage) {
  const rendered = useSyncExternalStore(stage.subscribe, stage.version);
  const [, renderAgain] = useReducer((count) => count + 1, 0);
  // React subscribes only after the first paint, which would show the slots empty.
  useLayoutEffect(() => {
    if (stage.version() !== rendered) renderAgain();
  });
  return [...stage.portals.values()];
}
