import init, * as cases from './pkg/cases.js';

// `log` is what the views have recorded; a test puts the functions that they call in `hooks`.
Object.assign(globalThis, { cases, log: [], hooks: {} });
globalThis.wasm = await init();
