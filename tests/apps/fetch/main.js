import init, { run_cases } from './pkg/fetch.js';

await init();
globalThis.runCases = run_cases;
