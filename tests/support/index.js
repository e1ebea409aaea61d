// What browser tests import, as `#support`.

export { eventually, expectText } from './expect.js';
export { DESKTOP, PHONE, browser, open, visit } from './page.js';
export { build, examples, nativeProgram, root, serverUrl } from './site.js';
