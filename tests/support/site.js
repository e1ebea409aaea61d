// The built site and the real `www` server, started once per test file.

import { execFile, spawn } from 'node:child_process';
import { existsSync, mkdirSync, readdirSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { createInterface } from 'node:readline';
import { after } from 'node:test';
import { fileURLToPath } from 'node:url';
import { promisify } from 'node:util';

/** The repository's folder. */
export const root = resolve(fileURLToPath(import.meta.url), '../../..');

/** How the examples are built: the quick tier of `cargo xtask test` makes do with debug builds. */
const profile = process.env.HENCE_PROFILE ?? 'release';

/** The static site, which `build('')` writes. */
export const dist = join(root, profile === 'release' ? 'dist' : `target/site/${profile}.dist`);

/**
 * Whether to run the part of a file that belongs to this step of `cargo xtask test`. By hand, every
 * part runs.
 *
 * @param {string} step
 */
export const runsIn = (step) => (process.env.HENCE_STEP ?? step) === step;

/** The name of every example. */
export function examples() {
  const folder = join(root, 'examples');
  return readdirSync(folder).filter((name) => existsSync(join(folder, name, 'Cargo.toml')));
}

/** @param {string[]} command */
async function run([program, ...args]) {
  return (await promisify(execFile)(program, args, { cwd: root, maxBuffer: Infinity })).stdout;
}

/**
 * Builds one of the workspace's binaries, and gives its path. It asks for the features that
 * `cargo test` did (`--examples` brings in those of dev-dependencies), so as to reuse that build.
 *
 * @param {string} name
 * @returns {Promise<string>}
 */
export async function nativeProgram(name) {
  const prebuilt = process.env.HENCE_PROGRAMS && join(process.env.HENCE_PROGRAMS, name);
  if (prebuilt && existsSync(prebuilt)) return prebuilt;
  const selection = ['--workspace', '--all-features', '--examples', '--bin', name];
  const messages = await run(['cargo', 'build', ...selection, '--message-format=json-render-diagnostics']);
  return messages.trim().split('\n').map((line) => JSON.parse(line).executable).find(Boolean);
}

const xtask = process.env.HENCE_XTASK ? [process.env.HENCE_XTASK] : ['cargo', 'xtask'];

// `cargo xtask test` names the apps that it has just built.
const alreadyBuilt = process.env.HENCE_BUILT?.split(',');
/** @type {Map<string, Promise<unknown>>} */
const builds = new Map(alreadyBuilt?.map((name) => [name, Promise.resolve()]));

/**
 * Brings an example or fixture up to date, once.
 *
 * @param {string} name The empty string is the gallery, with every example and `dist/`.
 */
export async function build(name) {
  if (name === '') {
    for (const part of [...examples(), 'gallery']) await build(part);
    return;
  }
  const options = profile === 'debug' ? ['--debug'] : [];
  if (!builds.has(name)) builds.set(name, run([...xtask, 'build', ...options, name]));
  await builds.get(name);
}

/** @type {import('node:child_process').ChildProcess | undefined} */
let server;
/** @type {Promise<string> | undefined} */
let url;

after(() => void server?.kill());

/** The server's origin, such as `http://127.0.0.1:40123`. */
export function serverUrl() {
  return (url ??= startServer());
}

async function startServer() {
  const program = await nativeProgram('www');
  const folders = [profile, 'fixtures'].map((name) => join(root, 'target/site', name));
  for (const folder of folders) mkdirSync(folder, { recursive: true });
  const child = spawn(program, ['serve', '--child', ...folders], { stdio: ['pipe', 'pipe', 'inherit'] });
  server = child;
  for await (const line of createInterface(child.stdout)) return line;
  throw new Error('the www server ended before it printed its URL');
}
