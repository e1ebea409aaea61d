import init, * as app from './pkg/translations.js';

await init();
Object.assign(globalThis, { app });
