// Fails if the promised API has lost anything that the last release had. With `--release`, records
// the API as it is, as that release.

import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { PROMISED, document, listFeatures } from './cargo.js';
import { compare, describe, mergeTargets } from './listing.js';
import { snippets } from './manual.js';
import { listPackage } from './npm.js';
import { listCrates } from './rust.js';

const root = fileURLToPath(new URL('../..', import.meta.url));
const folder = join(root, 'tests/released');
const isRelease = process.argv.includes('--release');

/** @param {string} file */
const released = (file) => readFileSync(join(folder, file), 'utf8').split(/\r?\n/).filter(Boolean);

const before = isRelease ? [] : released('rust.txt');
const [native, wasm] = [[], ['--target', 'wasm32-unknown-unknown']].map((target) => listCrates(document(root, target), PROMISED, before));
const listings = {
  'rust.txt': [...listFeatures(root), ...mergeTargets({ native, wasm })],
  'npm.txt': listPackage(join(root, 'packages/react')),
};

if (isRelease) {
  mkdirSync(folder, { recursive: true });
  for (const [file, lines] of Object.entries(listings)) writeFileSync(join(folder, file), `${lines.join('\n')}\n`);
  writeFileSync(join(folder, 'manual.md'), snippets(root));
} else {
  for (const [file, lines] of Object.entries(listings)) {
    const changes = compare(released(file), lines);
    console.log(describe(`tests/released/${file}`, changes));
    if (changes.lost.length > 0) process.exitCode = 1;
  }
}
