// Results as Markdown, which reads well in a terminal and pastes into the docs.

/**
 * @typedef {object} Target
 * @property {string} name
 * @property {number | undefined} value undefined if this run lacked what it takes
 * @property {number} limit met when `value` is at most this
 * @property {string} unit
 */

/**
 * Three significant digits, without exponents.
 * @param {number} value
 */
export const figure = (value) =>
  value.toFixed(Math.abs(value) >= 100 ? 0 : Math.abs(value) >= 10 ? 1 : 2);

/** @param {import("./stats.js").Summary} summary */
export const withSpread = ({ median, spread }) =>
  `${figure(median)} ±${((100 * spread) / median).toFixed(0)}%`;

/**
 * @param {string} title
 * @param {string[][]} rows the header first
 */
export function table(title, rows) {
  const widths = rows[0].map((_, column) => Math.max(3, ...rows.map((row) => row[column].length)));
  const rule = widths.map((width, column) =>
    column ? "-".repeat(width - 1) + ":" : "-".repeat(width),
  );
  const lines = [rows[0], rule, ...rows.slice(1)].map((row) => {
    const cells = row.map((cell, column) =>
      column ? cell.padStart(widths[column]) : cell.padEnd(widths[column]),
    );
    return `| ${cells.join(" | ")} |`;
  });
  return `\n${title}\n\n${lines.join("\n")}`;
}

/**
 * @param {number | undefined} value
 * @param {number | undefined} base
 */
export const ratio = (value, base) =>
  value === undefined || base === undefined ? undefined : value / base;

/** @param {Target} target */
export function verdict({ value, limit }) {
  if (value === undefined) return "not measured";
  return value <= limit ? "met" : `MISSED by ${figure(100 * (value / limit - 1))}%`;
}

/** @param {Target[]} targets */
export const targetTable = (targets) =>
  table("Hence's targets", [
    ["target", "measured", "at most", "result"],
    ...targets.map((target) => [
      target.name,
      target.value === undefined ? "" : figure(target.value) + target.unit,
      target.limit + target.unit,
      verdict(target),
    ]),
  ]);
