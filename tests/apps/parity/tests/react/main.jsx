// The scenarios of `src/`, written for React.

import { createRoot } from 'react-dom/client';
import background from './background.jsx';
import differences from './differences.jsx';
import errors from './errors.jsx';
import hiding from './hiding.jsx';
import lifecycle from './lifecycle.jsx';
import { stage } from './parts.jsx';
import state from './state.jsx';
import suspense from './suspense.jsx';
import transitions from './transitions.jsx';
import tree from './tree.jsx';

const scenarios = { ...lifecycle, ...state, ...tree, ...errors, ...suspense, ...transitions, ...background, ...hiding, ...differences };

stage.sides.react = (name, container) => {
  if (!scenarios[name]) throw new Error(`no scenario is named ${name}`);
  // The boundaries log what they catch.
  const root = createRoot(container, { onCaughtError() {} });
  root.render(scenarios[name]);
  return () => root.unmount();
};
