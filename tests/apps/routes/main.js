import init, { echo, start } from './pkg/routes.js';

await init();
const inHash = location.search === '?hash';
start(inHash);
window.echo = (text) => echo(inHash, text);
