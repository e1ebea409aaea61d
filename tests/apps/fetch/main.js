import init, { fetch_text, run_cases } from './pkg/fetch.js';

await init();
globalThis.fetchText = fetch_text;
globalThis.runCases = run_cases;
