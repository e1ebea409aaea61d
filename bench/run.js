#!/usr/bin/env node
// The benchmark's command. It installs its own npm packages, so it imports none until then.
import { BENCH, run, whenStale } from "./src/commands.js";

try {
  await whenStale(
    "npm packages",
    `${BENCH}/node_modules/.installed`,
    [`${BENCH}/package-lock.json`],
    () => run("npm", ["ci"], BENCH),
  );
  const { main } = await import("./src/main.js");
  await main(process.argv.slice(2));
} catch (error) {
  console.error(`bench: ${error instanceof Error ? error.message : error}`);
  process.exitCode = 1;
}
