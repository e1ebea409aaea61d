// What cargo knows about the promised crates.

import { execFileSync } from 'node:child_process';
import { readFileSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';

/** docs/limits.md makes the promise. */
export const PROMISED = ['hence', 'hence_testing'];

export const RUSTDOC = fileURLToPath(new URL('rustdoc', import.meta.url));

/**
 * Hidden items count where they keep a program from implementing, matching or building a type. Without
 * private ones, a type that has no public path would lose its methods.
 */
export const JSON_FLAGS = [
  '-Zunstable-options',
  '--output-format=json',
  '--document-hidden-items',
  '--document-private-items',
  '--cap-lints=allow',
];

/** @param {any} crate */
const nameOf = (crate) => crate.name.replaceAll('-', '_');

/** @param {string} root */
function metadata(root) {
  return JSON.parse(execFileSync('cargo', ['metadata', '--no-deps', '--format-version=1'], { cwd: root, encoding: 'utf8' }));
}

/**
 * rustdoc's JSON for the promised crates and the workspace's libraries that they are made of.
 *
 * @param {string} root
 * @param {string[]} target Cargo's option for it, or nothing.
 */
export function document(root, target) {
  const { packages, target_directory } = metadata(root);
  const libraries = packages.filter((/** @type {any} */ it) => it.targets[0].kind[0] === 'lib');
  /** @type {Set<any>} */
  const crates = new Set(libraries.filter((/** @type {any} */ it) => PROMISED.includes(nameOf(it))));
  for (const { dependencies } of crates) {
    for (const library of libraries) {
      if (dependencies.some((/** @type {any} */ it) => it.name === library.name && it.kind === null)) crates.add(library);
    }
  }
  const files = [...crates].map((crate) => join(target_directory, target[1] ?? '', 'doc', `${nameOf(crate)}.json`));
  for (const file of files) rmSync(file, { force: true });
  const selection = [...[...crates].map((crate) => crate.name), 'shared-features'].flatMap((name) => ['-p', name]);
  // Cargo is given no say in the format, so it takes the missing HTML for a reason to run rustdoc.
  const env = { ...process.env, RUSTDOC, RUSTDOCFLAGS: JSON_FLAGS.join(' ') };
  execFileSync('cargo', ['doc', '--no-deps', '--lib', '--all-features', ...selection, ...target], { cwd: root, env, stdio: 'inherit' });
  return files.map((file) => JSON.parse(readFileSync(file, 'utf8')));
}

/**
 * Each cargo feature, and the others that it turns on.
 *
 * @param {{ name: string, features: Record<string, string[]> }} crate
 */
export function featuresOf({ name, features }) {
  return Object.entries(features).flatMap(([feature, parts]) => [
    `${name}/${feature} is a feature`,
    ...parts.filter((part) => part in features).map((part) => `${name}/${feature} turns on ${part}`),
  ]);
}

/** @param {string} root */
export function listFeatures(root) {
  return metadata(root).packages.filter((/** @type {any} */ it) => PROMISED.includes(nameOf(it))).flatMap(featuresOf);
}
