import assert from "node:assert/strict";
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { test } from "node:test";
import { chart, updateSummary } from "../src/summary.js";

test("a run replaces its own charts in the summary, and keeps the others", (t) => {
  const folder = mkdtempSync(join(tmpdir(), "hence-summary-"));
  t.after(() => rmSync(folder, { recursive: true }));
  const file = join(folder, "results.json");
  writeFileSync(file, JSON.stringify({ machine: {}, script: { plain: 9 }, size: { gone: 1 } }));

  const machine = { chromium: "156.0.1", cpu: "Xeon", cores: 2, loadAtStart: 0.5 };
  updateSummary(file, machine, { size: chart(["plain", "yew"], (name) => name.length / 3) });
  assert.deepEqual(JSON.parse(readFileSync(file, "utf8")), {
    machine: { chromium: "156", cpu: "Xeon", cores: 2 },
    script: { plain: 9 },
    size: { plain: 1.667, yew: 1 },
  });
});
