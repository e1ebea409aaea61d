// What browser tests import, as `#support`.

export { chromiumOnly, engine, except } from './engines/index.js';
export { eventually, expectText } from './expect.js';
export { DESKTOP, PHONE, browser, open, visit } from './page.js';
export { build, dist, examples, nativeProgram, root, runsIn, serverUrl } from './site.js';
