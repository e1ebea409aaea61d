import init, { prepare, run, workloads } from './pkg/growth.js';

await init();
Object.assign(globalThis, { growth: { prepare, run, workloads } });
document.body.classList.add('ready');
