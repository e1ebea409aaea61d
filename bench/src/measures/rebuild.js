// The time from saving a one-line edit of the calculator to seeing it, under `cargo xtask serve`.
// It works on a copy, so that an interrupted run cannot leave the real example edited.
import { spawn } from "node:child_process";
import { once } from "node:events";
import { cpSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { basename, join, resolve } from "node:path";
import { REPO } from "../commands.js";
import { table, withSpread } from "../report.js";
import { summarise } from "../stats.js";

const TARGET = resolve(REPO, process.env.CARGO_TARGET_DIR ?? "target");
const FIRST_BUILD_MS = 600_000;

/**
 * @param {string} file
 * @param {RegExp} pattern
 * @param {string} replacement
 */
function edit(file, pattern, replacement) {
  const text = readFileSync(file, "utf8");
  if (text.search(pattern) < 0) throw new Error(`${file} has nothing like ${pattern}`);
  writeFileSync(file, text.replace(pattern, replacement));
}

/** A workspace with this one's profiles and only the calculator. */
function copyCalculator() {
  const workspace = mkdtempSync(join(tmpdir(), "hence-rebuild-"));
  const example = join(workspace, "examples/calculator");
  const filter = (/** @type {string} */ path) => basename(path) !== "pkg";
  cpSync(join(REPO, "examples/calculator"), example, { recursive: true, filter });
  edit(join(example, "Cargo.toml"), /"\.\.\/\.\.\//g, `"${REPO.replaceAll("\\", "/")}/`);
  for (const file of ["Cargo.toml", "Cargo.lock"]) cpSync(join(REPO, file), join(workspace, file));
  const header = '[workspace]\nresolver = "3"\nmembers = ["examples/*"]\n\n';
  edit(join(workspace, "Cargo.toml"), /^.*?(?=\[profile\.)/s, header);
  return { workspace, source: join(example, "src/lib.rs") };
}

/**
 * @param {import("node:child_process").ChildProcess} serve
 * @returns {Promise<string>}
 */
function addressOf(serve) {
  return new Promise((found, failed) => {
    let output = "";
    serve.stdout?.on("data", (text) => {
      const [, address] = /Serving (\S+)/.exec((output += text)) ?? [];
      if (address) found(address);
    });
    serve.on("error", failed).on("exit", () => failed(new Error(`serve ended: ${output}`)));
  });
}

/** @type {import("./index.js").Measure} */
export async function rebuild({ browser, entries, options }) {
  if (!entries.includes("hence")) return { data: {}, tables: [], targets: [] };
  const { workspace, source } = copyCalculator();
  const serve = spawn(join(TARGET, "debug/xtask"), ["serve", "--port", "0"], {
    cwd: workspace,
    env: { ...process.env, CARGO_TARGET_DIR: TARGET },
    stdio: ["ignore", "pipe", "ignore"],
  });
  const ended = once(serve, "close");
  const page = await browser.newPage();
  const times = [];
  try {
    await page.goto(`${await addressOf(serve)}calculator/`);
    await page.waitForSelector(".calculator", { timeout: FIRST_BUILD_MS });
    for (let round = 0; round < options.samples; round++) {
      const label = `aria-label="Calculator ${round}"`;
      const start = performance.now();
      edit(source, /aria-label="Calculator[^"]*"/, label);
      await page.waitForSelector(`[${label}]`, { timeout: FIRST_BUILD_MS });
      times.push((performance.now() - start) / 1_000);
    }
  } finally {
    await page.close();
    serve.kill();
    await ended;
    rmSync(workspace, { recursive: true, maxRetries: 3 });
  }

  const data = summarise(times);
  const rows = [
    ["", "calculator"],
    ["from saving to seeing", withSpread(data)],
  ];
  return {
    data,
    tables: [table("A debug rebuild, s", rows)],
    targets: [{ name: "a debug rebuild", value: data.median, limit: 3, unit: " s" }],
  };
}
