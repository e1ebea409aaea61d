import { bridge, preload, useStore } from '@hence/react';
import { defineElement } from '@hence/react/element';
import { Suspense, createElement as h } from 'react';
import { renderToString } from 'react-dom/server';
import * as widgets from 'react-app-example/widgets.js';
import * as cases from './pkg/react_bridge.js';

const [{ Counter }, { cart }] = [bridge(widgets), bridge(cases)];
await preload(widgets);
await defineElement('x-counter', widgets, 'Counter');
const Reader = () => useStore(cart)[0].itemNames;
const page = h('main', null, h(Suspense, { fallback: 'No counter' }, h(Counter)), h(Suspense, { fallback: 'No cart' }, h(Reader)));
console.log(renderToString(page));
