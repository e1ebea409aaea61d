// Writing and reading GraphQL records, in Hence's store and in relay-runtime's.
//
// A write starts from the answer's JSON text and goes into an empty store, so it includes parsing,
// and for Hence the copy into wasm. A read builds the query's whole data. Each sample is the mean
// over stores that hold 20,000 records between them, so both sizes cause the same garbage.
import { cpSync, mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import { join } from "node:path";
import * as esbuild from "esbuild";
import { Tab } from "../browser.js";
import { BENCH, run } from "../commands.js";
import { ensureBuilt, henceApp } from "../entries.js";
import { table, withSpread } from "../report.js";
import { interleave, mapValues, summarise } from "../stats.js";

const HENCE = henceApp("records", "tests/apps/records");
const SIZES = [1_000, 10_000];
const STEPS = /** @type {const} */ (["write", "read"]);
const RECORDS_A_SAMPLE = 20_000;
const WARM_UPS = 3;
/** Linear is 10; this leaves room for noise and for caches. */
const GROWTH_LIMIT = 12;

/** @type {import("../entries.js").Entry} */
const RELAY = {
  name: "relay",
  source: join(BENCH, "peers/relay"),
  inputs: [HENCE.source, join(BENCH, "package-lock.json")],
  async build(out) {
    // relay-compiler gets the schema and the query from the Hence app.
    const rust = readFileSync(join(HENCE.source, "src/lib.rs"), "utf8");
    const query = /^graphql! \{(.+)\}$/m.exec(rust)?.[1];
    const config = {
      src: ".",
      schema: "schema.graphql",
      artifactDirectory: "generated",
      language: "javascript",
    };
    mkdirSync(join(out, "generated"));
    writeFileSync(join(out, "query.js"), `graphql\`${query}\`;\n`);
    writeFileSync(join(out, "relay.config.json"), JSON.stringify(config));
    for (const file of ["schema.graphql", "index.html"]) {
      cpSync(join(HENCE.source, file), join(out, file));
    }
    const compiler = createRequire(import.meta.url)("relay-compiler");
    await run(compiler, ["--noWatchman", "relay.config.json"], out);
    await esbuild.build({
      stdin: { contents: readFileSync(join(RELAY.source, "main.js"), "utf8"), resolveDir: out },
      outfile: join(out, "main.js"),
      bundle: true,
      format: "esm",
      minify: true,
      define: { "process.env.NODE_ENV": '"production"', global: "globalThis" },
    });
  },
};

/**
 * Runs in the page. Returns milliseconds for one store.
 * @param {{ records: number, stores: number }} sample
 */
function writeAndRead({ records, stores }) {
  const posts = Array.from({ length: records / 2 }, (_, index) => ({
    id: `post-${index}`,
    title: `The title of post number ${index}`,
    likes: index % 97,
    isPinned: index % 10 === 0,
    author: { id: `author-${index}`, name: `Author ${index}`, town: index % 3 ? "Fennick" : null },
  }));
  const json = JSON.stringify({ posts });
  const expected = posts.reduce((sum, post) => sum + post.likes + post.author.name.length, 0);
  const times = { write: 0, read: 0 };
  globalThis.gc?.();
  const all = Array.from({ length: stores }, () => Reflect.get(globalThis, "Store").create());
  for (const store of all) {
    const start = performance.now();
    store.write(json);
    const written = performance.now();
    const sum = store.read();
    times.read += (performance.now() - written) / stores;
    times.write += (written - start) / stores;
    if (sum !== expected) throw new Error("the store read back other data than was written");
  }
  for (const store of all) store.free();
  return times;
}

/** @type {import("./index.js").Measure} */
export async function graphql({ browser, entries, options, origin }) {
  if (!entries.includes("hence")) return { data: {}, tables: [], targets: [] };
  /** @type {Record<string, Tab>} */
  const tabs = {};
  for (const [store, entry] of Object.entries({ hence: HENCE, "relay-runtime": RELAY })) {
    const name = await ensureBuilt(entry, options);
    tabs[store] = await Tab.blank(browser, name);
    await tabs[store].load(`${origin}/${name}/`, ".ready");
  }
  const stores = Object.keys(tabs);
  const subjects = stores.flatMap((store) => SIZES.map((size) => `${store} ${size}`));
  const samples = await interleave(subjects, WARM_UPS + options.samples, (subject) => {
    const [store, size] = subject.split(" ");
    const records = Number(size);
    return tabs[store].page.evaluate(writeAndRead, { records, stores: RECORDS_A_SAMPLE / records });
  });
  for (const store of stores) await tabs[store].close();

  const data = mapValues(samples, (list) =>
    Object.fromEntries(
      STEPS.map((step) => [step, summarise(list.slice(WARM_UPS).map((times) => times[step]))]),
    ),
  );
  const cases = STEPS.flatMap((step) =>
    SIZES.map((size) => ({
      label: `${step} ${size.toLocaleString("en")} records`,
      times: stores.map((store) => data[`${store} ${size}`][step]),
    })),
  );
  const [few, many] = SIZES.map((size) => data[`hence ${size}`]);
  return {
    data,
    tables: [
      table("The GraphQL store, ms", [
        ["", ...stores],
        ...cases.map(({ label, times }) => [label, ...times.map(withSpread)]),
      ]),
    ],
    targets: [
      ...cases.map(({ label, times: [hence, relay] }) => ({
        name: `${label}, over relay-runtime`,
        value: hence.median / relay.median,
        limit: 1,
        unit: "×",
      })),
      ...STEPS.map((step) => ({
        name: `${step}, 10,000 records over 1,000`,
        value: many[step].median / few[step].median,
        limit: GROWTH_LIMIT,
        unit: "×",
      })),
    ],
  };
}
