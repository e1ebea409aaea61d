// Stands for a component library.
import { createContext, createElement as h, useContext, useLayoutEffect, useRef } from 'react';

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

export const Tabs = { Root: () => h('nav', null, 'tabs') };

export default function Field(props) {
  globalThis.keptOnChange = props.onChange;
  return h('input', props);
}
