// A throwaway workspace for xtask to work on: `examples/demo`, which shows a text from `crates/words`.

import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join, resolve } from 'node:path';
import { root } from '#support';

// The real workspace's profiles, lock file and target folder, so that wasm-bindgen is already built.
const target = resolve(root, process.env.CARGO_TARGET_DIR ?? 'target');
const manifest = readFileSync(join(root, 'Cargo.toml'), 'utf8');

const files = {
  'Cargo.toml': `[workspace]
    resolver = "3"
    members = ["crates/*", "examples/*"]
    ${manifest.slice(manifest.indexOf('[profile.'))}`,
  'Cargo.lock': readFileSync(join(root, 'Cargo.lock')),
  'crates/words/Cargo.toml': '[package]\nname = "words"\nedition = "2024"',
  'crates/words/src/lib.rs': 'pub const WHO: &str = "world";',
  'examples/demo/Cargo.toml': `[package]
    name = "demo-example"
    description = "Greets"
    edition = "2024"
    [package.metadata.example]
    title = "Demo"
    budget = 50000
    [lib]
    name = "demo"
    crate-type = ["cdylib"]
    [dependencies]
    wasm-bindgen = "0.2"
    words.path = "../../crates/words"`,
  'examples/demo/src/lib.rs': `use wasm_bindgen::prelude::*;
    #[wasm_bindgen(module = "/src/show.js")]
    extern "C" { fn show(text: &str); }
    #[wasm_bindgen(start)]
    fn start() { show(&["Hello", words::WHO].join(" ")); }`,
  'examples/demo/src/show.js': "export function show(text) { document.querySelector('p').append(text); }",
  'examples/demo/main.js': "import init from './pkg/demo.js'; await init();",
  'examples/demo/style.css': 'p { order: 1 }',
  'examples/demo/index.html': `<!doctype html><html><head><link rel="stylesheet" href="./style.css">
    <script type="module" src="./main.js"></script></head><body><p></p></body></html>`,
};

export function createProject(t) {
  const folder = mkdtempSync(join(tmpdir(), 'hence xtask '));
  const running = [];
  t.after(async () => {
    await Promise.all(running.map((run) => run.stop()));
    rmSync(folder, { recursive: true, maxRetries: 3 });
  });

  function write(file, content) {
    mkdirSync(dirname(join(folder, file)), { recursive: true });
    writeFileSync(join(folder, file), content);
  }

  function edit(file, from, to) {
    write(file, readFileSync(join(folder, file), 'utf8').replace(from, to));
  }

  function xtask(...args) {
    const program = process.env.HENCE_XTASK ?? join(target, 'debug/xtask');
    const child = spawn(program, args, { cwd: folder, env: { ...process.env, CARGO_TARGET_DIR: target } });
    let output = '';
    for (const stream of [child.stdout, child.stderr]) stream.on('data', (text) => (output += text));
    // `close` also waits for the programs that xtask started, since they share its output.
    const ended = once(child, 'close').then(([code]) => ({ code, output }));
    const run = {
      ended,
      stop: () => (child.kill(), ended),
      url: () =>
        new Promise((found, failed) => {
          child.stdout.on('data', () => /Serving (\S+)/.test(output) && found(/Serving (\S+)/.exec(output)[1]));
          ended.then(() => failed(new Error(output)));
        }),
    };
    running.push(run);
    return run;
  }

  for (const [file, content] of Object.entries(files)) write(file, content);
  return { folder, write, edit, xtask };
}
