// One file, so that these run in turn: their projects build a module of one name in one target folder.
// xtask: stacks

import assert from 'node:assert/strict';
import { once } from 'node:events';
import { readFileSync, readdirSync } from 'node:fs';
import { createServer } from 'node:net';
import { join } from 'node:path';
import { test } from 'node:test';
import { brotliCompressSync } from 'node:zlib';
import { eventually, expectText, visit } from '#support';
import { createProject } from './project.js';

// A rebuild may have to wait for another build to release cargo's lock.
const REBUILD_MS = 300_000;

test('serve follows edits, and outlives mistakes', async (t) => {
  const { edit, write, xtask } = createProject(t);
  const source = 'examples/demo/src/lib.rs';
  edit(source, '"Hello"', 'missing');
  const serve = xtask('serve', '--port', '0');
  const url = await serve.url();
  // There is no module to load until the first build that works.
  const page = await visit(t, `${url}demo/`, { expectErrors: [/404.*pkg\/demo\.js/] });
  const shows = (selector, text) => expectText(page.locator(selector), text, REBUILD_MS);
  const error = '#build-error';

  await t.test('a first build that fails is shown, then replaced', async () => {
    await shows(error, /cannot find value `missing`/);
    edit(source, 'missing', '"Hello"');
    await shows('p', 'Hello world');
  });

  await t.test('an edit to the example', async () => {
    edit(source, 'Hello', 'Goodbye');
    await shows('p', 'Goodbye world');
  });

  await t.test('an edit to a crate that it uses', async () => {
    edit('crates/words/src/lib.rs', 'world', 'moon');
    await shows('p', 'Goodbye moon');
  });

  await t.test('an edit to its style', async () => {
    write('examples/demo/style.css', 'p { order: 2 }');
    const order = () => page.locator('p').evaluate((p) => getComputedStyle(p).order);
    await eventually(async () => assert.equal(await order(), '2'));
  });

  await t.test('a compile error is shown as text until it is mended', async () => {
    edit(source, '"Goodbye"', 'Vec::<u8>::new()');
    await shows(error, /mismatched types[^]*Vec::<u8>::new\(\)/);
    await page.reload();
    await shows(error, /mismatched types/);
    edit(source, 'Vec::<u8>::new()', '"Welcome"');
    await shows('p', 'Welcome moon');
    assert.equal(await page.locator(error).count(), 0);
  });

  await t.test('so is a broken manifest, and a new title reaches the gallery', async () => {
    edit('examples/demo/Cargo.toml', '"Demo"', '"Greeter');
    await shows(error, /Cargo\.toml/);
    edit('examples/demo/Cargo.toml', '"Greeter', '"Greeter"');
    await page.locator(error).waitFor({ state: 'detached', timeout: REBUILD_MS });
    assert.match(await (await fetch(url)).text(), /Greeter/);
  });

  await t.test('its page in the gallery follows with the source, and shows errors too', async () => {
    await page.goto(`${url}gallery/demo.html`);
    edit(source, '"Welcome"', 'missing');
    await shows(error, /cannot find value `missing`/);
    edit(source, 'missing', '"Farewell"');
    await shows('[id="src/lib.rs"]', /"Farewell"/);
    await expectText(page.frameLocator('iframe').locator('p'), 'Farewell moon');
  });

  await t.test('the server ends with xtask', async () => {
    await page.goto('about:blank');
    await serve.stop();
    await assert.rejects(fetch(url));
  });
});

test('serve refuses a port that is taken, before it builds', async (t) => {
  const holder = createServer().listen(0, '127.0.0.1');
  t.after(() => holder.close());
  await once(holder, 'listening');
  const { port } = holder.address();
  assert.deepEqual(await createProject(t).xtask('serve', '--port', port).ended, {
    code: 1,
    output: `error: port ${port} is already in use; choose another with --port\n`,
  });
});

test('release builds', async (t) => {
  const { folder, edit, xtask } = createProject(t);
  const dist = join(folder, 'dist');
  const shipped = () => readdirSync(dist, { recursive: true }).filter((file) => /\.\w+$/.test(file));

  await t.test('build writes the pages, and leaves out what only builds them', async () => {
    const { code, output } = await xtask('build').ended;
    assert.equal(code, 0, output);
    assert(shipped().includes('gallery/pkg/islands_bg.wasm'));
    const files = shipped().filter((file) => !file.startsWith('gallery/pkg/'));
    assert.deepEqual(files.map((file) => file.replace(/demo-example-\w+/, '*')).sort(), [
      'css/currentStyle.css',
      'demo/index.html',
      'demo/main.js',
      'demo/pkg/demo.js',
      'demo/pkg/demo_bg.wasm',
      'demo/pkg/snippets/*/src/show.js',
      'demo/style.css',
      'gallery/demo.html',
      'gallery/early.js',
      'gallery/icon.svg',
      'gallery/main.js',
      'gallery/style.css',
      'index.html',
    ]);
  });

  await t.test('serve --no-watch leads from the gallery to the running example', async (t) => {
    const page = await visit(t, await xtask('serve', '--no-watch', '--port', '0').url());
    await page.getByRole('link', { name: 'Demo' }).click();
    const example = page.frameLocator('iframe');
    await expectText(example.locator('p'), 'Hello world');
    assert.equal(await example.locator('script').count(), 1);
  });

  await t.test('size counts the wasm and every script, and holds them to the budget', async () => {
    const modules = shipped().filter((file) => /^demo\/.*\.(js|wasm)$/.test(file));
    const sizes = modules.map((file) => brotliCompressSync(readFileSync(join(dist, file))).length);
    const total = sizes.reduce((sum, size) => sum + size);
    edit('examples/demo/Cargo.toml', '50000', total - 1);
    const { code, output } = await xtask('test', 'size').ended;
    assert.equal(code, 1);
    assert.match(output, new RegExp(`examples/demo is ${total} bytes, 1 over its budget`));
    // Not at the end of the output: its two streams may arrive in either order.
    assert.match(output, /^error: these steps failed: size$/m);
  });
});
