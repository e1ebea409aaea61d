import init, { Store } from './pkg/records.js';

await init();
globalThis.Store = Store;
document.body.className = 'ready';
