// Rust content inside an imported React component.

import { Fragment, createElement, useLayoutEffect, useRef, useState } from 'react';
import { useRemoval } from './removal.js';
import { NO_BOX, Stage, usePortals } from './stage.js';

/** @import { Foreign } from './foreign.js' */

let lastOutlet = 0;

/**
 * Stands for an `Element` prop. Rust renders into it for as long as React shows it, and React
 * components in there go on its stage, so they see the context of the one around them.
 * @param {{ foreign: Foreign, index: number }} props
 */
export function Outlet({ foreign, index }) {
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
