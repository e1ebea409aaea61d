import init, { grow } from './pkg/leaves.js';

await init();
grow(Number(new URLSearchParams(location.search).get('count')));
