// Follows docs/getting-started.md outside the checkout.
// xtask: stacks

import assert from 'node:assert/strict';
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { appendFileSync, cpSync, readdirSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { createServer } from 'node:net';
import { join } from 'node:path';
import { test } from 'node:test';
import { pathToFileURL } from 'node:url';
import * as vite from 'vite';
import { eventually, expectText, root, visit } from '#support';
import { commitWorkTree, copySources, env, packageCrates, read, run, scratch } from './outside.js';

const guide = read(root, 'docs/getting-started.md');
const manifest = read(root, 'starter/Cargo.toml');
const HENCE_PATH = /path = "\.\.\/(crates\/\w+)"/g;
const NO_DOWNLOADS = ['--mode', 'no-install'];
// A build may have to wait for another to release cargo's lock.
const BUILD_MS = 300_000;

/** The words of a command that the guide gives, on a line of its own. */
function documented(command) {
  const lines = guide.split('\n').map((line) => line.replace(/\s+#.*/, ''));
  assert(lines.includes(command), `the guide does not say \`${command}\``);
  return command.split(' ');
}

const follow = (folder, command, ...more) => run(folder, ...documented(command), ...more);

/** wasm-bindgen's library must have the version of its program on PATH. */
const lockVersions = (app) => cpSync(join(root, 'Cargo.lock'), join(app, 'Cargo.lock'));

/** Where cargo finds `hence` and `hence-testing` for the app. */
async function originsOf(app) {
  const tree = await run(app, 'cargo', 'tree', '--depth=1', '--prefix=none');
  return [...tree.matchAll(/^hence(?:-testing)? \S+ \((.*?)(?:#\w+)?\)$/gm)].map(([, origin]) => origin);
}

function switchToTrunk(app) {
  const [, links] = /```html\n(<link data-trunk[^]*?)```/.exec(guide);
  const page = read(app, 'index.html').replace(/<link rel="stylesheet".*\n.*<\/script>/, links);
  writeFileSync(join(app, 'index.html'), page);
}

async function clickThrough(t, url) {
  const page = await visit(t, url);
  const status = page.getByRole('status');
  await expectText(status, '0 left to do');
  for (const title of ['Buy <b>milk</b>', 'Feed the cat']) {
    await page.getByLabel('New task').fill(title);
    await page.getByRole('button', { name: 'Add' }).click();
  }
  await expectText(status, '2 left to do');
  await page.getByRole('checkbox', { name: 'Buy <b>milk</b>' }).check();
  await expectText(status, '1 left to do');
  const decoration = await page.locator('label').first().evaluate((it) => getComputedStyle(it).textDecorationLine);
  assert.equal(decoration, 'line-through');
  return page;
}

/** Serves only `files` of `folder`, as they are and under a sub-path, and uses the app there. */
async function deploy(t, folder, files = readdirSync(folder)) {
  const host = scratch(t, 'host');
  for (const file of files) cpSync(join(folder, file), join(host, 'some/path', file), { recursive: true });
  const options = { root: host, appType: 'mpa', build: { outDir: '.' }, logLevel: 'error' };
  const server = await vite.preview({ ...options, preview: { host: '127.0.0.1', port: 0 } });
  t.after(() => server.close());
  await clickThrough(t, `${server.resolvedUrls.local[0]}some/path/`);
}

const deployPlain = (t, app) => deploy(t, app, ['index.html', 'main.js', 'style.css', 'pkg']);

async function freePort() {
  const server = createServer().listen(0, '127.0.0.1');
  await once(server, 'listening');
  const { port } = server.address();
  await once(server.close(), 'close');
  return port;
}

test('a generated app', async (t) => {
  const home = scratch(t, 'generated');
  const [clone, app] = [join(home, 'hence'), join(home, 'my-app')];
  const url = pathToFileURL(clone).href;
  await commitWorkTree(clone);

  const fromPath = documented('cargo generate --path hence/starter --name my-app');
  const fromGit = fromPath.toSpliced(2, 2, '--git', url, 'starter');

  async function generate(command, answer) {
    rmSync(app, { recursive: true, force: true });
    await run(home, ...command, '--silent', ...(answer ? ['--define', `hence=${answer}`] : []));
    lockVersions(app);
    return read(app, 'Cargo.toml');
  }
  const withSource = (source) => manifest.replace('hence-starter', 'my-app').replace(HENCE_PATH, source);

  await t.test('is the starter, with a new name and the clone beside it', async () => {
    assert.equal(await generate(fromPath), withSource('path = "../hence/$1"'));
    assert.deepEqual(await originsOf(app), [join(clone, 'crates/hence'), join(clone, 'crates/testing')]);
    assert.deepEqual(readdirSync(app).filter((file) => /generate|liquid/.test(file)), []);
  });

  await t.test('takes a version or any folder, and refuses what Cargo could not find', async () => {
    assert.equal(await generate(fromPath, '0.1'), withSource('version = "0.1"'));
    assert.equal(await generate(fromPath, '2\\hence'), withSource('path = "2/hence/$1"'));
    for (const answer of ['~/hence', 'git@example.com:hence.git', 'a"b']) {
      await assert.rejects(generate(fromPath, answer), /is not a valid value/);
    }
  });

  await t.test('comes from a git URL, and takes Hence from there', async () => {
    assert.equal(await generate(fromGit, url), withSource(`git = "${url}"`));
    assert.deepEqual(await originsOf(app), [url, url]);
  });

  await t.test('passes its own tests, rustfmt and clippy', async () => {
    assert.match(await follow(app, 'cargo test'), /ok\. 2 passed/);
    await run(join(root, 'starter'), 'cargo', 'fmt', '--check');
    await run(app, 'cargo', 'clippy', '--all-targets', '--', '-D', 'warnings');
  });

  await t.test('runs from a plain script', async (t) => {
    await follow(app, 'wasm-pack build --target web --dev', ...NO_DOWNLOADS);
    await deployPlain(t, app);
  });

  await t.test("runs on Vite's server", async (t) => {
    const server = await vite.createServer({ root: app, logLevel: 'error', server: { host: '127.0.0.1', port: await freePort() } });
    t.after(() => server.close());
    await server.listen();
    await clickThrough(t, server.resolvedUrls.local[0]);
  });

  await t.test("runs on Trunk's server", async (t) => {
    switchToTrunk(app);
    const port = await freePort();
    const [program, ...args] = documented('trunk serve');
    const options = ['--address=127.0.0.1', `--port=${port}`, '--disable-address-lookup=true', '--log=error'];
    const trunk = spawn(program, [...args, ...options], { cwd: app, env, stdio: ['ignore', 'inherit', 'ignore'] });
    try {
      // It listens once its first build has ended.
      const url = `http://127.0.0.1:${port}/`;
      await eventually(async () => trunk.exitCode === null && (await fetch(url)), BUILD_MS);
      await (await clickThrough(t, url)).close();
    } finally {
      trunk.kill();
    }
  });
});

test('a copied app, on the packaged crates and in release', async (t) => {
  const home = scratch(t, 'copied');
  const app = join(home, 'my-app');
  // Their lock files take seconds to make, and a dependency's is never read.
  const crates = await packageCrates(home, '--exclude-lockfile');
  const [library, testing] = ['hence', 'hence-testing'].map((name) => crates.find((it) => it.name === name));
  await copySources(join(root, 'starter'), app);
  writeFileSync(join(app, 'Cargo.toml'), manifest.replace(HENCE_PATH, `version = "${library.version}"`));
  const patches = crates.map((it) => `${it.name} = { path = ${JSON.stringify(it.unpacked)} }\n`);
  appendFileSync(join(app, 'Cargo.toml'), `\n[patch.crates-io]\n${patches.join('')}`);
  lockVersions(app);
  assert.deepEqual(await originsOf(app), [library.unpacked, testing.unpacked]);

  await t.test('runs from a plain script', async (t) => {
    await follow(app, 'wasm-pack build --target web', ...NO_DOWNLOADS);
    await deployPlain(t, app);
  });

  await t.test('runs when Vite has bundled it', async (t) => {
    symlinkSync(join(root, 'node_modules'), join(app, 'node_modules'), 'junction');
    await follow(app, 'npx vite build --base ./');
    await deploy(t, join(app, 'dist'));
  });

  await t.test('runs when Trunk has built it', async (t) => {
    switchToTrunk(app);
    // Trunk ships whatever snippets an earlier build has left there.
    for (const folder of [join(app, 'dist'), join(env.CARGO_TARGET_DIR, 'wasm-bindgen/release')]) {
      rmSync(folder, { recursive: true, force: true });
    }
    await follow(app, 'trunk build --release --public-url ./');
    await deploy(t, join(app, 'dist'));
  });
});
