import init, { command } from './pkg/relay.js';

await init();

/** Runs one command of `src/remote.rs`, then lets the work that it started finish. */
globalThis.command = async (json) => {
  const answer = command(json);
  await new Promise((resolve) => setTimeout(resolve));
  return answer;
};
