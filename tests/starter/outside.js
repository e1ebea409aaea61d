// What a user has, in a folder outside the checkout: a clone of the repository, or its packages.

import { execFile } from 'node:child_process';
import { createHash } from 'node:crypto';
import { cpSync, existsSync, mkdirSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { promisify } from 'node:util';
import { root } from '#support';

export const env = {
  ...process.env,
  // With the checkout's folder and its lack of debug information, other people's crates are built already.
  CARGO_TARGET_DIR: resolve(root, process.env.CARGO_TARGET_DIR ?? 'target'),
  CARGO_PROFILE_DEV_DEBUG: 'false',
  // Trunk then fails where it would download a tool.
  TRUNK_OFFLINE: 'true',
  // cargo-generate asks for an author.
  CARGO_NAME: 'Test',
};

export const read = (...path) => readFileSync(join(...path), 'utf8');

export async function run(cwd, program, ...args) {
  try {
    return (await promisify(execFile)(program, args, { cwd, env, maxBuffer: Infinity })).stdout;
  } catch (error) {
    throw new Error(`${error.message}${error.stdout}`);
  }
}

/** An empty folder. Its path is the same on every run, or cargo would keep a build for each. */
export function scratch(t, name) {
  const checkout = createHash('sha256').update(root).digest('hex').slice(0, 8);
  const folder = join(tmpdir(), `hence-${name}-${checkout}`);
  const remove = () => rmSync(folder, { recursive: true, force: true });
  remove();
  mkdirSync(folder, { mode: 0o700 });
  t.after(remove);
  return folder;
}

/** The files under `folder` that a commit of the work tree would have, relative to it. */
export async function sources(folder) {
  const listed = await run(folder, 'git', 'ls-files', '-z', '--cached', '--others', '--exclude-standard');
  return listed.split('\0').filter((file) => file && existsSync(join(folder, file)));
}

export async function copySources(from, to) {
  for (const file of await sources(from)) cpSync(join(from, file), join(to, file), { verbatimSymlinks: true });
}

/** A repository of the work tree as it stands. A clone would miss edits, and needs history. */
export async function commitWorkTree(folder) {
  await copySources(root, folder);
  const settings = ['user.name=Test', 'user.email=test@example.com', 'commit.gpgsign=false'];
  const git = (...args) => run(folder, 'git', ...settings.flatMap((it) => ['-c', it]), ...args);
  await git('init');
  await git('add', '--all');
  await git('commit', '--message', 'The work tree');
}

/** Runs `cargo package`, and returns each published crate's metadata with where it is `unpacked`. */
export async function packageCrates(folder, ...options) {
  const { packages } = JSON.parse(await run(root, 'cargo', 'metadata', '--no-deps', '--format-version=1'));
  const crates = packages.filter((it) => it.publish?.length !== 0);
  const names = crates.flatMap((it) => ['--package', it.name]);
  await run(root, 'cargo', 'package', '--no-verify', '--allow-dirty', '--target-dir', folder, ...names, ...options);
  for (const crate of crates) {
    crate.unpacked = join(folder, `${crate.name}-${crate.version}`);
    // With the archive's own dates, which are fixed, cargo would take an old build for a fresh one.
    await run(folder, 'tar', '-xmf', `package/${crate.name}-${crate.version}.crate`);
  }
  return crates;
}
