// What one prop update costs across the React bridge, beside the same component in React.
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import * as esbuild from "esbuild";
import { Tab } from "../browser.js";
import { BENCH, REPO } from "../commands.js";
import { ensureBuilt, henceApp } from "../entries.js";
import { table, withSpread } from "../report.js";
import { interleave, mapValues, summarise } from "../stats.js";

const PAGE = join(BENCH, "peers/bridge.jsx");
const PACKAGE = join(REPO, "packages/react/src");
const LABEL = henceApp("bridge", "tests/apps/react-label");
const LANGUAGES = ["react", "rust"];
const UPDATES = 5_000;

/** @type {import("../entries.js").Entry} */
const APP = {
  ...LABEL,
  inputs: [...LABEL.inputs, PAGE, PACKAGE, join(BENCH, "package-lock.json")],
  async build(out, symbols) {
    await LABEL.build(out, symbols);
    await esbuild.build({
      entryPoints: [PAGE],
      // Beside the wasm, which wasm-pack's JavaScript finds by its own URL.
      outfile: join(out, "pkg/bundle.js"),
      bundle: true,
      // wasm-bindgen repeats a key for each function that it imports from one snippet.
      logOverride: { "duplicate-object-key": "silent" },
      format: "esm",
      jsx: "automatic",
      minify: !symbols,
      define: { "process.env.NODE_ENV": '"production"' },
      absWorkingDir: BENCH,
      alias: {
        "@hence/react": join(PACKAGE, "index.js"),
        "label-pkg": join(out, "pkg/label.js"),
        // An alias is resolved from the working folder, so the package gets this React too.
        react: "react",
        "react-dom": "react-dom",
      },
    });
    const page = '<!doctype html><script type="module" src="./pkg/bundle.js"></script><body>';
    writeFileSync(join(out, "index.html"), page);
  },
};

/**
 * Runs in the page, where one click makes all the updates. Returns microseconds an update.
 * @param {number} updates
 */
function timeUpdates(updates) {
  const count = /** @type {HTMLElement} */ (document.querySelector("span"));
  const before = Number(count.textContent);
  const start = performance.now();
  count.click();
  const time = performance.now() - start;
  if (Number(count.textContent) !== before + updates) throw new Error("the label missed an update");
  return (1_000 * time) / updates;
}

/** @type {import("./index.js").Measure} */
export async function bridge({ browser, entries, options, origin }) {
  if (!entries.includes("hence")) return { data: {}, tables: [], targets: [] };
  const name = await ensureBuilt(APP, options);
  /** @type {Record<string, Tab>} */
  const tabs = {};
  for (const language of LANGUAGES) {
    tabs[language] = await Tab.blank(browser, name);
    await tabs[language].load(`${origin}/${name}/?in=${language}&updates=${UPDATES}`, "span");
    await tabs[language].evaluate(timeUpdates, UPDATES);
  }
  const samples = await interleave(LANGUAGES, 2 * options.samples, (language) =>
    tabs[language].evaluate(timeUpdates, UPDATES),
  );
  for (const language of LANGUAGES) await tabs[language].close();

  const data = mapValues(samples, summarise);
  const ratio = `${(data.rust.median / data.react.median).toFixed(2)}×`;
  const rows = [
    ["", "in React", "in Rust, bridged", "ratio"],
    ["set state, render and commit", ...LANGUAGES.map((it) => withSpread(data[it])), ratio],
  ];
  return { data, tables: [table("One prop update from a React parent, µs", rows)], targets: [] };
}
