// Gives the tests React, the package and two wasm modules, as globals.
import * as hence from '@hence/react';
import { defineElement } from '@hence/react/element';
import { Foreign } from '@hence/react/foreign';
import React from 'react';
import { flushSync } from 'react-dom';
import { createRoot, hydrateRoot } from 'react-dom/client';
import * as widgets from 'react-app-example';
import * as cases from './pkg/react_bridge.js';

const h = React.createElement;

class Boundary extends React.Component {
  state = {};

  static getDerivedStateFromError(error) {
    return { error };
  }

  render() {
    const { error } = this.state;
    return error ? h('button', { role: 'alert', onClick: () => this.setState({ error: null }) }, error.message) : this.props.children;
  }
}

let root;
let attempt = 0;

Object.assign(globalThis, {
  React,
  h,
  hence,
  cases,
  defineElement,
  Foreign,
  hydrateRoot,
  log: [],
  note: (line) => void globalThis.log.push(line),
  rust: hence.bridge(cases, { wrappers: { Rows: 'tbody' } }),
  example: hence.bridge(widgets),
  show(...content) {
    root ??= createRoot(document.getElementById('root'));
    const suspense = h(React.Suspense, { fallback: h('i', null, 'Loading') }, ...content);
    flushSync(() => root.render(h(React.StrictMode, null, h(Boundary, { key: attempt }, suspense))));
  },
  showAfresh(...content) {
    attempt++;
    globalThis.show(...content);
  },
});
