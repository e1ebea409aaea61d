// Running build tools, and only when their inputs changed.
import { spawn } from "node:child_process";
import { createHash } from "node:crypto";
import {
  existsSync,
  mkdirSync,
  readdirSync,
  readFileSync,
  rmSync,
  statSync,
  writeFileSync,
} from "node:fs";
import { dirname, join } from "node:path";
import { fileURLToPath } from "node:url";

export const BENCH = dirname(dirname(fileURLToPath(import.meta.url)));
export const REPO = dirname(BENCH);

const NOT_SOURCE = new Set(["node_modules", "pkg", "target", "tests"]);

/**
 * Runs a command with its output on stderr, which keeps stdout for the results.
 * @param {string} command
 * @param {string[]} args
 * @param {string} cwd
 * @returns {Promise<void>}
 */
export function run(command, args, cwd) {
  return new Promise((resolve, reject) => {
    spawn(command, args, { cwd, stdio: ["ignore", 2, 2] })
      .on("error", (error) =>
        reject(new Error(`cannot run ${command} (${error.message}); use \`cargo xtask bench\``)),
      )
      .on("exit", (code) =>
        code === 0 ? resolve() : reject(new Error(`\`${command} ${args.join(" ")}\` failed`)),
      );
  });
}

/**
 * @param {string} path
 * @returns {string[]}
 */
function sourceFiles(path) {
  if (!existsSync(path)) return [];
  if (!statSync(path).isDirectory()) return [path];
  const names = readdirSync(path).filter((name) => !NOT_SOURCE.has(name));
  return names.sort().flatMap((name) => sourceFiles(join(path, name)));
}

/**
 * Calls `build` unless `stamp` records a finished build of exactly these inputs.
 * @param {string} what
 * @param {string} stamp
 * @param {string[]} inputs files and folders
 * @param {() => Promise<void>} build
 */
export async function whenStale(what, stamp, inputs, build) {
  const hash = createHash("sha256");
  for (const file of inputs.flatMap(sourceFiles)) hash.update(file).update(readFileSync(file));
  const digest = hash.digest("hex");
  if (existsSync(stamp) && readFileSync(stamp, "utf8") === digest) return;

  console.error(`Building ${what}`);
  rmSync(stamp, { force: true });
  await build();
  mkdirSync(dirname(stamp), { recursive: true });
  writeFileSync(stamp, digest);
}
