import init, * as app from './pkg/styles.js';

await init();
window.app = app;
