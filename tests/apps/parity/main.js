import './stage.js';
import init, { start } from './pkg/parity.js';

await init();
globalThis.stage.sides.hence = (name) => {
  const app = start(name);
  return () => app.unmount();
};
