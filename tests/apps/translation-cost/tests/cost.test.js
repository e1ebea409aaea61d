// xtask: stacks

import assert from 'node:assert/strict';
import { execFile } from 'node:child_process';
import { mkdtemp, readFile, readdir, rm } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { test } from 'node:test';
import { promisify } from 'node:util';
import { brotliCompressSync } from 'node:zlib';
import { root } from '#support';

const BUDGET = 15_000;

/** As `cargo xtask size` counts: each wasm and JavaScript file of a release build, at brotli's best. */
async function weigh(t, ...cargoOptions) {
  const folder = await mkdtemp(join(tmpdir(), 'translation-cost-'));
  t.after(() => rm(folder, { recursive: true }));
  const options = ['--target', 'web', '--mode', 'no-install', '--out-dir', folder, 'tests/apps/translation-cost'];
  const packages = ['-p', 'translation-cost-fixture', '-p', 'shared-features'];
  await promisify(execFile)('wasm-pack', ['build', ...options, '--', ...packages, ...cargoOptions], { cwd: root });
  const names = (await readdir(folder, { recursive: true })).filter((name) => /\.(wasm|js)$/.test(name));
  const files = await Promise.all(names.map((name) => readFile(join(folder, name))));
  return files.reduce((sum, file) => sum + brotliCompressSync(file).length, 0);
}

test(`translations add at most ${BUDGET} bytes to an app`, async (t) => {
  const plain = await weigh(t);
  const translated = await weigh(t, '--features', 'translated');
  const cost = translated - plain;
  t.diagnostic(`${plain} bytes without, ${translated} with: ${cost} more`);
  assert(cost > 0 && cost <= BUDGET, `they add ${cost}`);
});
