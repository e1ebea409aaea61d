import init, * as app from './pkg/hydration.js';

await init();
Object.assign(globalThis, { app });
