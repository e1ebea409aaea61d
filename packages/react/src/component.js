// The React component around a Rust one.

import { Fragment, createContext, createElement, useContext, useInsertionEffect, useLayoutEffect, useRef, useState } from 'react';
import { Mount } from './mount.js';
import { useRemoval } from './removal.js';
import { NO_BOX, Stage, usePortals } from './stage.js';
import { suspendUntilReady } from './suspend.js';

/** @import { Definition, Module } from './module.js' */
/** @import { Owner } from './mount.js' */
/** @typedef {Record<string, any>} Props */

/** @implements {Owner} */
class Instance {
  stage = new Stage();
  /** @type {Props} The last that were committed. */
  props = {};
  /** @type {Mount | undefined} */
  mount;
  /** @type {HTMLElement | null} */
  node = null;
  /** @type {Error | undefined} */
  error;

  /** @param {Definition} definition */
  constructor({ props }) {
    // Slots read the props from context, so they change in the same render as their parent.
    const hasSlots = props.some(({ kind }) => kind === 'node' || kind === 'render');
    this.context = hasSlots ? createContext(this.props) : undefined;
  }

  /** @type {Owner['emit']} */
  emit({ name }, argument) {
    if (argument === undefined) this.props[name]?.();
    else this.props[name]?.(argument);
  }

  /** @type {Owner['fill']} */
  fill(stage, slot, prop, argument) {
    if (this.context) stage.show(slot, createElement(Slot, { key: prop.name, context: this.context, prop, argument }));
  }

  release() {
    this.mount?.unmount();
  }

  /** @param {Error} error */
  fail(error) {
    this.error ??= error;
    this.stage.changed();
  }
}

/** @param {{ context: import('react').Context<Props>, prop: import('./types.js').Prop, argument: unknown }} props */
function Slot({ context, prop, argument }) {
  const given = useContext(context)[prop.name];
  return prop.kind === 'node' ? given : given?.(argument);
}

/**
 * @param {Module} module
 * @param {string} name
 * @param {string} [wrapper]
 */
export function createComponent(module, name, wrapper) {
  /** @param {Props} props */
  function Component(props) {
    suspendUntilReady(module);
    const definition = module.definition(name);
    const [instance] = useState(() => new Instance(definition));
    const container = useRef(/** @type {HTMLElement | null} */ (null));

    // Unlike a layout effect, this also runs in a hidden Activity, where Rust may still call back.
    useInsertionEffect(() => {
      instance.props = props;
    });
    // Rust renders only what React has committed, so an abandoned render never reaches it.
    useLayoutEffect(() => {
      instance.node ??= container.current;
      if (instance.node) (instance.mount ??= new Mount(definition, instance.node, instance)).update(props);
    });
    useRemoval(instance);
    const portals = usePortals(instance.stage);

    if (instance.error) throw instance.error;
    return createElement(
      Fragment,
      null,
      createElement(wrapper ?? 'hence-root', { ref: container, style: wrapper ? undefined : NO_BOX }),
      instance.context ? createElement(instance.context.Provider, { value: props }, portals) : portals,
    );
  }
  Component.displayName = name;
  return Component;
}
