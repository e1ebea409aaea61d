// The apps under test and how each is built.
import { cpSync, existsSync, mkdirSync, rmSync, writeFileSync } from "node:fs";
import { readFile } from "node:fs/promises";
import { join } from "node:path";
import { transformAsync } from "@babel/core";
import * as esbuild from "esbuild";
import { BENCH, REPO, run, whenStale } from "./commands.js";

/**
 * @typedef {object} Entry
 * @property {string} name also its folder in `dist/` and its path on the server
 * @property {string} source its folder
 * @property {string[]} inputs what else its build depends on
 * @property {(out: string, symbols: boolean) => Promise<void>} build
 *   writes the page to `out`; with `symbols`, keeps function names for a profile
 */

export const DIST = join(BENCH, "dist");
const PEERS = join(BENCH, "peers");
const WASM = "wasm32-unknown-unknown";

/** @type {esbuild.Plugin} */
const solidJsx = {
  name: "solid-jsx",
  setup(build) {
    build.onLoad({ filter: /\.jsx$/ }, async ({ path }) => {
      const options = {
        cwd: BENCH,
        filename: path,
        presets: ["solid"],
        configFile: false,
        babelrc: false,
      };
      const result = await transformAsync(await readFile(path, "utf8"), options);
      return { contents: result?.code ?? undefined };
    });
  },
};

/**
 * @param {string} name
 * @param {string} main
 * @param {esbuild.Plugin[]} plugins
 * @returns {Entry}
 */
export function jsPeer(name, main, plugins = []) {
  const source = join(PEERS, name);
  const ownPage = join(source, "page.html");
  return {
    name,
    source,
    inputs: [join(PEERS, "labels.js"), join(PEERS, "page.html"), join(BENCH, "package-lock.json")],
    async build(out, symbols) {
      await esbuild.build({
        entryPoints: [join(source, main)],
        outfile: join(out, "main.js"),
        bundle: true,
        format: "esm",
        minify: !symbols,
        legalComments: "none",
        define: { "process.env.NODE_ENV": '"production"' },
        plugins,
      });
      cpSync(existsSync(ownPage) ? ownPage : join(PEERS, "page.html"), join(out, "index.html"));
    },
  };
}

/**
 * @param {string} name
 * @returns {Entry}
 */
function rustPeer(name) {
  return {
    name,
    source: join(PEERS, name),
    inputs: [
      join(PEERS, "labels"),
      join(PEERS, "page.html"),
      join(BENCH, "Cargo.toml"),
      join(BENCH, "Cargo.lock"),
    ],
    async build(out, symbols) {
      // One package at a time, or cargo would turn on Leptos's string interning for all three.
      const cargo = ["build", "--release", "--locked", "--target", WASM, "--target-dir", "target"];
      await run("cargo", [...cargo, "--package", `peer-${name}`], BENCH);
      const compiled = join("target", WASM, "release", `peer_${name}.wasm`);
      const bindgen = ["--target", "web", "--no-typescript", "--out-name", "app", "--out-dir", out];
      await run("wasm-bindgen", [...bindgen, compiled], BENCH);
      if (!symbols) await run("wasm-opt", ["-O4", "app_bg.wasm", "-o", "app_bg.wasm"], out);
      writeFileSync(join(out, "main.js"), 'import init from "./app.js";\ninit();\n');
      cpSync(join(PEERS, "page.html"), join(out, "index.html"));
    },
  };
}

/**
 * A Hence app: a wasm-pack crate with its page beside it.
 * @param {string} name
 * @param {string} folder relative to the repository
 * @returns {Entry}
 */
export function henceApp(name, folder) {
  const source = join(REPO, folder);
  return {
    name,
    source,
    inputs: ["crates", "Cargo.toml", "Cargo.lock", ".cargo"].map((path) => join(REPO, path)),
    async build(out, symbols) {
      const pack = ["build", "--release", "--target", "web", "--out-dir", join(out, "pkg")];
      await run("wasm-pack", symbols ? [...pack, "--no-opt"] : pack, source);
      const skipped = ["pkg", "target", "node_modules"].map((name) => join(source, name));
      cpSync(source, out, { recursive: true, filter: (path) => !skipped.includes(path) });
    },
  };
}

/**
 * Another build of Hence's entry, taken as it is.
 * @param {string} source a copy of examples/bench with its `pkg/`
 * @returns {Entry}
 */
export function baseline(source) {
  const parts = ["index.html", "main.js", "pkg"];
  const missing = parts.find((part) => !existsSync(join(source, part)));
  if (missing) {
    throw new Error(`--baseline takes a built examples/bench; ${source} has no ${missing}`);
  }
  return {
    name: "baseline",
    source,
    inputs: [join(source, "pkg")],
    async build(out) {
      for (const part of parts) cpSync(join(source, part), join(out, part), { recursive: true });
    },
  };
}

export const ENTRIES = [
  jsPeer("plain", "main.js"),
  henceApp("hence", "examples/bench"),
  jsPeer("solid", "main.jsx", [solidJsx]),
  jsPeer("react", "main.jsx"),
  rustPeer("leptos"),
  rustPeer("dioxus"),
  rustPeer("yew"),
];

/** @param {string} name */
const stampOf = (name) => join(DIST, name, ".built");

/** @param {string} name */
export const isBuilt = (name) => existsSync(stampOf(name));

/**
 * Builds the entry if it is stale, and returns the name it is served under.
 * @param {Entry} entry
 * @param {{ symbols?: boolean, build?: boolean }} options with `build` off, takes the last build as it is
 */
export async function ensureBuilt(entry, { symbols = false, build = true }) {
  const name = symbols ? `${entry.name}-symbols` : entry.name;
  const out = join(DIST, name);
  if (!build) {
    if (!isBuilt(name)) throw new Error(`${name} has not been built; leave out --no-build`);
    return name;
  }
  if (!existsSync(entry.source)) throw new Error(`${entry.name} has no source at ${entry.source}`);
  await whenStale(
    name,
    stampOf(name),
    [entry.source, ...entry.inputs, join(BENCH, "src/entries.js")],
    () => {
      rmSync(out, { recursive: true, force: true });
      mkdirSync(out, { recursive: true });
      return entry.build(out, symbols);
    },
  );
  return name;
}
