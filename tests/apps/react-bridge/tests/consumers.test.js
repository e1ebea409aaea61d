import assert from 'node:assert/strict';
import { join } from 'node:path';
import { after, before, describe, test } from 'node:test';
import { root, visit } from '#support';
import { createConsumer } from './consumer.js';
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

    test('a server imports everything, and renders the fallbacks', async () => {
      assert.equal(await consumer.run('node', 'server.js'), '<main>No counterNo cart</main>');
    });

    for (const group of [rustInReact, reactInRust, failures]) group(start);
  });
}
