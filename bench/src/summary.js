// results.json: the few figures that are committed, and that the gallery draws.
import { readFileSync, writeFileSync } from "node:fs";

/**
 * A measure's charts, each with a figure for every entry.
 * @typedef {Record<string, Record<string, number>>} Charts
 */

/**
 * Replaces these charts in the file, and keeps those of measures that did not run.
 * @param {string} file
 * @param {{ chromium: string, cpu: string, cores: number }} machine
 * @param {Charts} charts
 */
export function updateSummary(file, { chromium, cpu, cores }, charts) {
  const summary = {
    ...JSON.parse(readFileSync(file, "utf8")),
    machine: { chromium: chromium.split(".")[0], cpu, cores },
    ...charts,
  };
  /** @type {(key: string, value: unknown) => unknown} */
  const rounded = (_, value) => (typeof value === "number" ? Number(value.toFixed(3)) : value);
  writeFileSync(file, `${JSON.stringify(summary, rounded, 2)}\n`);
}

/**
 * @param {string[]} entries
 * @param {(entry: string) => number | undefined} figureOf
 */
export const chart = (entries, figureOf) =>
  Object.fromEntries(entries.map((entry) => [entry, figureOf(entry) ?? NaN]));
