import init, * as app from './pkg/stores.js';

await init();
Object.assign(globalThis, { app });
