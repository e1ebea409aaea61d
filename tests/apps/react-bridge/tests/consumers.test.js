// xtask: stacks

import assert from 'node:assert/strict';
import { join } from 'node:path';
import { after, before, describe, test } from 'node:test';
import { expectText, root, visit } from '#support';
import { createConsumer } from './consumer.js';
import { contract } from './contract.js';
import { failures } from './failures.js';
import { reactInRust } from './react-in-rust.js';
import { rustInReact } from './rust-in-react.js';

for (const [bundler, version] of [['vite', '19'], ['webpack', '18']]) {
  describe(`React ${version}, bundled by ${bundler}`, () => {
    let consumer;
    before(async () => (consumer = await createConsumer(bundler)));
    after(() => consumer?.close());

    /** Opens the page, with the cases' wasm loaded unless `isCold`. */
    async function start(t, { isCold, ...options } = {}) {
      const page = await visit(t, consumer.url, options);
      assert.equal(await page.evaluate('React.version.split(".")[0]'), version);
      if (!isCold) await page.evaluate('hence.preload(cases)');
      return page;
    }

    test('right props pass tsc, and wrong ones fail it', () => consumer.run(join(root, 'node_modules/.bin/tsc')));

    test('a server imports everything, and renders fallbacks that the browser replaces', async (t) => {
      const html = await consumer.run('node', 'server.js');
      assert.equal(html.replace(/<template.*?<\/template>|<!--.*?-->/gs, ''), '<main>No counterNo cart</main>');
      const page = await start(t, { isCold: true, expectErrors: version === '18' ? ['Suspense'] : [] });
      await page.evaluate((markup) => {
        const container = Object.assign(document.getElementById('root'), { innerHTML: markup });
        const Reader = () => ` ${hence.useStore(rust.cart)[0].itemNames.length} items`;
        hydrateRoot(container, h('main', null, h(React.Suspense, null, h(example.Counter)), h(React.Suspense, null, h(Reader))));
      }, html);
      await expectText(page.locator('main'), '0 0 items');
    });

    for (const group of [rustInReact, reactInRust, failures, contract]) group(start);
  });
}
