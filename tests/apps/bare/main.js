import init, { profile } from './pkg/bare.js';

await init();
document.querySelector('output').textContent = profile();
