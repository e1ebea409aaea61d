// Stands for a component library.
import { createContext, createElement as h, useContext, useLayoutEffect, useRef, useState } from 'react';

const Theme = (globalThis.Theme ??= createContext('none'));

export function Themed({ prefix = 'theme ', style, onRender }) {
  (globalThis.styles ??= new Set()).add(style);
  onRender?.();
  return h('em', { style }, prefix, useContext(Theme));
}

export function Panel({ theme, isOpen, children }) {
  const panel = useRef(null);
  useLayoutEffect(() => void (globalThis.seenByPanel = panel.current.textContent), [isOpen]);
  return h(Theme.Provider, { value: theme }, h('aside', { ref: panel }, isOpen && children));
}

export function Tally() {
  const [count, setCount] = useState(0);
  useLayoutEffect(() => () => void (globalThis.isTallyGone = true), []);
  return h('button', { id: 'tally', onClick: () => setCount(count + 1) }, count);
}

export const Tabs = { Root: () => h('nav', null, 'tabs') };

export default function Field(props) {
  globalThis.keptOnChange = props.onChange;
  return h('input', props);
}
