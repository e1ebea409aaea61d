import assert from 'node:assert/strict';
import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';

/**
 * The path in an environment variable, which `cargo xtask test` sets, or else a program on `PATH`.
 *
 * @param {string} variable
 * @param {string} name
 */
export function findProgram(variable, name) {
  const folders = process.env.PATH?.split(delimiter) ?? [];
  const found = process.env[variable] || folders.map((folder) => join(folder, name)).find(existsSync);
  assert(found, `there is no ${name} on PATH: run tests with \`cargo xtask test\`, or set ${variable}`);
  return found;
}
