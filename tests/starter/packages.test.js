// What would be published. starter.test.js compiles the packages that an app starts with.
// xtask: stacks

import assert from 'node:assert/strict';
import { existsSync, readdirSync } from 'node:fs';
import { dirname, join, relative } from 'node:path';
import { test } from 'node:test';
import { root } from '#support';
import { packageCrates, read, run, scratch, sources } from './outside.js';

const LICENCES = ['LICENSE-APACHE', 'LICENSE-MIT'];
const NAMED_FILE = /(?:\binclude(?:_str|_bytes)?!\(\s*(?:concat!\(\s*)?|#\[path = |\(module = (?="\/))"([^"]+)"/g;

/** The files that a package's Rust names and that the package lacks, each as `source: file`. */
function missingFiles(folder) {
  const rust = readdirSync(folder, { recursive: true }).filter((file) => file.endsWith('.rs'));
  return rust.flatMap((source) => {
    const named = [...read(folder, source).replace(/^\s*\/\/.*/gm, '').matchAll(NAMED_FILE)];
    const files = named.map(([, file]) => join(file.startsWith('/') ? '.' : dirname(source), file));
    const missing = files.filter((file) => file.startsWith('..') || !existsSync(join(folder, file)));
    return missing.map((file) => `${source}: ${file}`);
  });
}

test('the packages', async (t) => {
  const crates = await packageCrates(scratch(t, 'packages'));
  const { version, license } = crates.find((crate) => crate.name === 'hence');

  await t.test('are the crates in crates/', () => {
    const folders = crates.map((crate) => relative(join(root, 'crates'), dirname(crate.manifest_path)));
    assert.deepEqual(folders.sort(), readdirSync(join(root, 'crates')).sort());
  });

  await t.test('have every file but their tests, and both licences', async () => {
    for (const { name, manifest_path, unpacked } of crates) {
      const folder = dirname(manifest_path);
      const wanted = (await sources(folder)).filter((file) => !file.startsWith('tests/'));
      const missing = [...wanted, 'README.md'].filter((file) => !existsSync(join(unpacked, file)));
      assert.deepEqual({ name, missing }, { name, missing: [] });
      for (const file of LICENCES) assert.equal(read(unpacked, file), read(root, file), `${name}: ${file}`);
    }
  });

  await t.test('need no file from outside, except to test the manual', () => {
    const missing = crates.flatMap((crate) => missingFiles(crate.unpacked).map((it) => `${crate.name}/${it}`));
    assert.deepEqual(missing, ['hence/src/manual.rs: ../../']);
    assert.match(read(root, 'crates/hence/src/lib.rs'), /#\[cfg\(doctest\)\]\s+mod manual;/);
  });

  await t.test('have their metadata, and pin one another', () => {
    assert.equal(license, 'MIT OR Apache-2.0');
    for (const crate of crates) {
      const { name, keywords } = crate;
      assert.deepEqual([name, crate.version, crate.license], [name, version, license]);
      assert(crate.description && crate.rust_version && crate.categories.length, `${name} lacks metadata`);
      assert(keywords.length >= 1 && keywords.length <= 5, `${name} needs one to five keywords`);
      const hasFeatures = Object.keys(crate.features).length > 0;
      assert(!hasFeatures || crate.metadata?.docs?.rs['all-features'], `docs.rs would miss features of ${name}`);
      for (const sibling of crate.dependencies.filter((it) => it.path && it.kind !== 'dev')) {
        assert.equal(sibling.req, `=${version}`, `${name} needs ${sibling.name}`);
      }
    }
  });

  await t.test("include npm's, with the same version and licences", async () => {
    const folder = join(root, 'packages/react');
    const manifest = JSON.parse(read(folder, 'package.json'));
    assert.deepEqual([manifest.version, manifest.license], [version, license]);
    const [{ files }] = Object.values(JSON.parse(await run(folder, 'npm', 'pack', '--dry-run', '--json')));
    assert.deepEqual(files.map((file) => file.path).sort(), (await sources(folder)).sort());
    for (const file of LICENCES) assert.equal(read(folder, file), read(root, file), file);
  });
});
