import init from './pkg/translation_cost.js';

await init();
