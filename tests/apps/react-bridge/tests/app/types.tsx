// `tsc` fails on an expected error that does not happen.
import { bridge, useStore } from '@hence/react';
import { defineElement } from '@hence/react/element';
import * as widgets from 'react-app-example';
import * as cases from './pkg/react_bridge.js';

const { Counter } = bridge(widgets);
const { Echo, Rows, Tally, cart, total, unitPrice } = bridge(cases, { wrappers: { Rows: 'tbody' } });
const order: cases.Order = { orderId: 1, lines: ['freeSample', { item: { unitPrice: 2 } }], stock: { a: 1 }, discount: 0 };

export const good = [
  <Counter key="a" step={2} onChange={(count) => count.toFixed()} />,
  <Echo key="b" order={{ ...order, giftNote: null }} label={null} onEcho={(echoed) => echoed.stock.a.toFixed()} />,
  <Rows key="c" names={['a'] as const} cell={(name) => <b>{name.trim()}</b>} />,
  <Tally key="d" step={undefined} onMount={() => {}}>text</Tally>,
];

// @ts-expect-error
export const wrongType = <Counter step="2" />;
// @ts-expect-error
export const unknownProp = <Counter on_change={() => {}} />;
// @ts-expect-error
export const noChildren = <Counter>text</Counter>;
// @ts-expect-error
export const wrongCallback = <Counter onChange={(count: string) => count} />;
// @ts-expect-error
export const missing = <Echo />;
// @ts-expect-error
export const wrongInside = <Echo order={{ ...order, lines: [{ item: { unitPrice: '2' } }] }} />;
// @ts-expect-error
export const noSuchComponent = defineElement('x-y', cases, 'Nope');

export function Reader() {
  const [state, send] = useStore(cart);
  send({ type: 'add', name: state.itemNames[0] });
  useStore(unitPrice)[1](useStore(cart, (it) => it.itemNames.length)[0]);
  // @ts-expect-error
  send({ type: 'remove' });
  // @ts-expect-error
  useStore(total)[1](1);
}
